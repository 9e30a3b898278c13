package java.lang;

import interleave.internal.Uses;

@Uses({"Mutex.lock", "Mutex.unlock"})
public final class StringBuffer implements java.io.Serializable, Comparable<StringBuffer>, CharSequence {
    private final StringBuilder text;

    public StringBuffer() { text = new StringBuilder(); }
    public StringBuffer(int capacity) { text = new StringBuilder(capacity); }
    public StringBuffer(String start) { text = new StringBuilder(start); }
    public StringBuffer(CharSequence start) { text = new StringBuilder(start); }

    public synchronized StringBuffer append(String part) { text.append(part); return this; }
    public synchronized StringBuffer append(Object value) { text.append(value); return this; }
    public StringBuffer append(CharSequence part) { return append((Object) part); }
    public StringBuffer append(StringBuffer part) { return append((Object) part); }
    public StringBuffer append(boolean value) { return append(String.valueOf(value)); }
    public StringBuffer append(char value) { return append(String.valueOf(value)); }
    public StringBuffer append(int value) { return append(String.valueOf(value)); }
    public StringBuffer append(long value) { return append(String.valueOf(value)); }
    public StringBuffer append(float value) { return append(String.valueOf(value)); }
    public StringBuffer append(double value) { return append(String.valueOf(value)); }

    public synchronized StringBuffer insert(int at, String part) { text.insert(at, part); return this; }
    public StringBuffer insert(int at, char value) { return insert(at, String.valueOf(value)); }
    public StringBuffer insert(int at, int value) { return insert(at, String.valueOf(value)); }
    public synchronized StringBuffer replace(int from, int to, String part) { text.replace(from, to, part); return this; }
    public synchronized StringBuffer delete(int from, int to) { text.delete(from, to); return this; }
    public synchronized StringBuffer deleteCharAt(int index) { text.deleteCharAt(index); return this; }
    public synchronized StringBuffer reverse() { text.reverse(); return this; }
    public synchronized void setCharAt(int index, char next) { text.setCharAt(index, next); }
    public synchronized void setLength(int length) { text.setLength(length); }
    public synchronized int indexOf(String part) { return text.indexOf(part); }
    public synchronized String substring(int from) { return text.substring(from); }
    public synchronized String substring(int from, int to) { return text.substring(from, to); }

    @Override public synchronized int length() { return text.length(); }
    @Override public synchronized char charAt(int index) { return text.charAt(index); }
    @Override public CharSequence subSequence(int from, int to) { return substring(from, to); }
    @Override public int compareTo(StringBuffer other) { return toString().compareTo(other.toString()); }
    @Override public synchronized String toString() { return text.toString(); }
}
