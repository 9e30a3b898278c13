package java.lang;

import interleave.internal.Intrinsics;

public final class StringBuilder implements java.io.Serializable, Comparable<StringBuilder>, CharSequence {
    /** Interned. */
    private String text = "";

    public StringBuilder() {}
    public StringBuilder(String start) { text = Intrinsics.text(start); }
    public StringBuilder(CharSequence start) { this(start.toString()); }

    public StringBuilder(int capacity) {
        if (capacity < 0) throw new NegativeArraySizeException(String.valueOf(capacity));
    }

    public StringBuilder append(String part) {
        text = Intrinsics.join(text, part == null ? "null" : Intrinsics.text(part));
        return this;
    }

    public StringBuilder append(Object value) { return append(String.valueOf(value)); }
    public StringBuilder append(CharSequence part) { return append(String.valueOf(part)); }
    public StringBuilder append(StringBuffer part) { return append(String.valueOf(part)); }
    public StringBuilder append(char[] chars) { return append(String.valueOf(chars)); }
    public StringBuilder append(boolean value) { return append(String.valueOf(value)); }
    public StringBuilder append(char value) { return append(String.textOf(value)); }
    public StringBuilder append(int value) { return append(Intrinsics.textOf(value)); }
    public StringBuilder append(long value) { return append(Intrinsics.textOf(value)); }
    public StringBuilder append(float value) { return append(String.valueOf(value)); }
    public StringBuilder append(double value) { return append(String.valueOf(value)); }

    public StringBuilder insert(int at, String part) {
        int length = length();
        if (at < 0 || at > length) throw new StringIndexOutOfBoundsException("offset " + at + ", length " + length);
        return replace(at, at, part == null ? "null" : part);
    }

    public StringBuilder insert(int at, Object value) { return insert(at, String.valueOf(value)); }
    public StringBuilder insert(int at, CharSequence part) { return insert(at, String.valueOf(part)); }
    public StringBuilder insert(int at, boolean value) { return insert(at, String.valueOf(value)); }
    public StringBuilder insert(int at, char value) { return insert(at, String.valueOf(value)); }
    public StringBuilder insert(int at, int value) { return insert(at, String.valueOf(value)); }
    public StringBuilder insert(int at, long value) { return insert(at, String.valueOf(value)); }
    public StringBuilder insert(int at, double value) { return insert(at, String.valueOf(value)); }

    public StringBuilder replace(int from, int to, String part) {
        String old = text;
        int end = Math.min(to, old.length());
        checkRange(from, end, old.length());
        text = old.substring(0, from).concat(part).concat(old.substring(end)).intern();
        return this;
    }

    public StringBuilder delete(int from, int to) { return replace(from, to, ""); }
    public StringBuilder deleteCharAt(int index) { return delete(checkIndex(index, length()), index + 1); }
    public void setCharAt(int index, char next) { replace(checkIndex(index, length()), index + 1, String.textOf(next)); }

    public void setLength(int length) {
        if (length < 0) throw new StringIndexOutOfBoundsException(length);
        String old = text;
        text = (length <= old.length() ? old.substring(0, length) : old.concat("\0".repeat(length - old.length()))).intern();
    }

    /** The two halves of a surrogate pair keep their order. */
    public StringBuilder reverse() {
        String old = text, reversed = "";
        for (int from = 0, to; from < old.length(); from = to) {
            to = from + 1;
            if (to < old.length() && (old.charAt(from) & 0xfc00) == 0xd800 && (old.charAt(to) & 0xfc00) == 0xdc00) to++;
            reversed = old.substring(from, to).concat(reversed);
        }
        text = reversed.intern();
        return this;
    }

    public int indexOf(String part) { return text.indexOf(part); }
    public int indexOf(String part, int from) { return text.indexOf(part, from); }
    public int lastIndexOf(String part) { return text.lastIndexOf(part); }
    public String substring(int from) { return substring(from, length()); }

    public String substring(int from, int to) {
        String all = toString();
        checkRange(from, to, all.length());
        return all.substring(from, to);
    }

    private static int checkIndex(int index, int length) {
        if (index < 0 || index >= length) throw new StringIndexOutOfBoundsException("index " + index + ", length " + length);
        return index;
    }

    private static void checkRange(int from, int to, int length) {
        if (from < 0 || from > to || to > length)
            throw new StringIndexOutOfBoundsException("start " + from + ", end " + to + ", length " + length);
    }

    @Override public int length() { return text.length(); }
    @Override public char charAt(int index) { return text.charAt(checkIndex(index, length())); }
    @Override public CharSequence subSequence(int from, int to) { return substring(from, to); }
    @Override public int compareTo(StringBuilder other) { return text.compareTo(other.text); }
    @Override public String toString() { return new String(text); }
}
