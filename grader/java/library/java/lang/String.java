package java.lang;

import static interleave.internal.Intrinsics.text;

import interleave.internal.*;
import java.util.*;

/** An interned one is the runtime's own string, and has no fields. So only Intrinsics.text may read the value. */
public final class String implements java.io.Serializable, Comparable<String>, CharSequence {
    private final String value;

    public String() { value = ""; }
    public String(String original) { value = text(original); }
    public String(StringBuilder builder) { this(builder.toString()); }
    public String(char[] chars) { this(chars, 0, chars.length); }

    public String(char[] chars, int offset, int count) {
        if (offset < 0 || count < 0 || offset > chars.length - count)
            throw new StringIndexOutOfBoundsException("offset " + offset + ", count " + count + ", length " + chars.length);
        String joined = "";
        for (int index = 0; index < count; index++) joined = Intrinsics.join(joined, textOf(chars[offset + index]));
        value = joined;
    }

    public String(StringBuffer buffer) { this(buffer.toString()); }
    @ForPrograms public String(byte[] bytes) { this(bytes, 0, bytes.length); }

    @ForPrograms
    public String(byte[] bytes, int offset, int count) {
        String joined = "";
        for (int index = 0; index < count; index++) joined = Intrinsics.join(joined, textOf((char) ascii(bytes[offset + index])));
        value = joined;
    }

    @ForPrograms
    public byte[] getBytes() {
        byte[] bytes = new byte[length()];
        for (int index = 0; index < bytes.length; index++) bytes[index] = (byte) ascii(charAt(index));
        return bytes;
    }

    private static int ascii(int code) {
        if (code < 0 || code > 127) Intrinsics.forbid("Only ASCII text can be turned into bytes, or bytes into text.");
        return code;
    }

    public void getChars(int from, int to, char[] target, int at) {
        String part = substring(from, to);
        if (at < 0 || at > target.length - part.length())
            throw new StringIndexOutOfBoundsException("offset " + at + ", count " + part.length() + ", length " + target.length);
        for (int index = 0; index < part.length(); index++) target[at + index] = part.charAt(index);
    }

    // The Strings that these take and give are interned.
    @Native("java.charToText") static native String textOf(char value);
    @Native("java.textLength") private static native int lengthOf(String text);
    @Native("java.hashText") private static native int hashOf(String text);
    @Native("java.compareTexts") private static native int compare(String left, String right);
    @Native("string.charCodeAt") private static native char charIn(String text, int index);
    @Native("string.slice") private static native String slice(String text, int from, int to);
    @Native("string.indexOf") private static native int find(String text, String part, int from);
    @Native("string.lastIndexOf") private static native int findLast(String text, String part, int from);
    @Native("string.startsWith") private static native boolean hasAt(String text, String part, int index);
    @Native("string.toLowerCase") private static native String lower(String text);
    @Native("string.toUpperCase") private static native String upper(String text);

    public static String valueOf(Object value) { return value == null ? "null" : value.toString(); }
    public static String valueOf(boolean value) { return value ? "true" : "false"; }
    public static String valueOf(char value) { return new String(textOf(value)); }
    public static String valueOf(char[] chars) { return new String(chars); }
    public static String valueOf(char[] chars, int offset, int count) { return new String(chars, offset, count); }
    public static String valueOf(int value) { return valueOf((long) value); }
    public static String valueOf(long value) { return new String(Intrinsics.textOf(value)); }
    public static String valueOf(float value) { return Float.toString(value); }
    public static String valueOf(double value) { return Double.toString(value); }
    public static String format(String format, Object... values) { return Format.apply(format, values); }
    public static String join(CharSequence between, CharSequence... parts) { return join(between, Arrays.asList(parts)); }

    public static String join(CharSequence between, Iterable<? extends CharSequence> parts) {
        var joiner = new StringJoiner(between);
        for (CharSequence part : parts) joiner.add(part);
        return joiner.toString();
    }

    @Override public int length() { return lengthOf(text(this)); }
    @Override public boolean isEmpty() { return text(this) == ""; }
    public boolean isBlank() { return strip().isEmpty(); }

    @Override
    public char charAt(int index) {
        if (index < 0 || index >= length()) throw new StringIndexOutOfBoundsException(index);
        return charIn(text(this), index);
    }

    public char[] toCharArray() {
        char[] chars = new char[length()];
        for (int index = 0; index < chars.length; index++) chars[index] = charIn(text(this), index);
        return chars;
    }

    public int indexOf(String part) { return indexOf(part, 0); }
    public int indexOf(String part, int from) { return find(text(this), text(part), from); }
    public int indexOf(int code) { return indexOf(code, 0); }
    public int indexOf(int code, int from) { return code < 0 ? -1 : indexOf(ofCodePoint(code), from); }
    public int lastIndexOf(String part) { return lastIndexOf(part, length()); }
    public int lastIndexOf(String part, int from) { return from < 0 ? -1 : findLast(text(this), text(part), from); }
    public int lastIndexOf(int code) { return lastIndexOf(code, length()); }
    public int lastIndexOf(int code, int from) { return code < 0 ? -1 : lastIndexOf(ofCodePoint(code), from); }
    public boolean contains(CharSequence part) { return indexOf(part.toString()) >= 0; }
    public boolean startsWith(String part) { return hasAt(text(this), text(part), 0); }
    public boolean startsWith(String part, int at) { return at >= 0 && at <= length() && hasAt(text(this), text(part), at); }
    public boolean endsWith(String part) { return startsWith(part, length() - part.length()); }

    private static String ofCodePoint(int code) {
        if (code <= 0xffff) return textOf((char) code);
        return Intrinsics.join(textOf((char) (0xd800 + (code - 0x10000 >> 10))), textOf((char) (0xdc00 + (code & 0x3ff))));
    }

    /** A method that changes nothing gives the same object. */
    private String orThis(String interned) { return interned == text(this) ? this : new String(interned); }

    public String intern() { return text(this); }
    public String concat(String other) { return orThis(Intrinsics.join(text(this), text(other))); }
    public String toLowerCase() { return orThis(lower(text(this))); }
    public String toUpperCase() { return orThis(upper(text(this))); }
    public String formatted(Object... values) { return format(this, values); }
    public String substring(int from) { return substring(from, length()); }
    @Override public CharSequence subSequence(int from, int to) { return substring(from, to); }

    public String substring(int from, int to) {
        if (from < 0 || from > to || to > length())
            throw new StringIndexOutOfBoundsException("begin " + from + ", end " + to + ", length " + length());
        return orThis(slice(text(this), from, to));
    }

    public String strip() { return stripLeading().stripTrailing(); }

    public String stripLeading() {
        int from = 0;
        while (from < length() && Character.isWhitespace(charAt(from))) from++;
        return substring(from);
    }

    public String stripTrailing() {
        int to = length();
        while (to > 0 && Character.isWhitespace(charAt(to - 1))) to--;
        return substring(0, to);
    }

    public String trim() {
        int from = 0, to = length();
        while (from < to && charAt(from) <= ' ') from++;
        while (from < to && charAt(to - 1) <= ' ') to--;
        return substring(from, to);
    }

    public String repeat(int count) {
        if (count < 0) throw new IllegalArgumentException("count is negative: " + count);
        if (count == 0) return "";
        String half = text(repeat(count / 2));
        return orThis(Intrinsics.join(Intrinsics.join(half, half), count % 2 == 0 ? "" : text(this)));
    }

    public String replace(char old, char next) { return replace(textOf(old), textOf(next)); }

    public String replace(CharSequence old, CharSequence next) {
        String part = old.toString(), replacement = next.toString();
        var result = new StringBuilder();
        int copied = 0;
        for (int from = 0, at; from <= length() && (at = indexOf(part, from)) >= 0; from = Math.max(copied, at + 1)) {
            result.append(substring(copied, at)).append(replacement);
            copied = at + part.length();
        }
        return orThis(text(result.append(substring(copied)).toString()));
    }

    public boolean matches(String regex) { return new Search(regex, this).matchesAll(); }
    public String replaceAll(String regex, String next) { return new Search(regex, this).replace(next, Integer.MAX_VALUE); }
    public String replaceFirst(String regex, String next) { return new Search(regex, this).replace(next, 1); }
    public String[] split(String regex) { return split(regex, 0); }
    public String[] split(String regex, int limit) { return new Search(regex, this).split(limit); }

    public boolean contentEquals(CharSequence other) { return equals(other.toString()); }
    public boolean equalsIgnoreCase(String other) { return other != null && compareToIgnoreCase(other) == 0; }

    public int compareToIgnoreCase(String other) {
        for (int index = 0; index < length() && index < other.length(); index++) {
            int difference = foldedAt(index) - other.foldedAt(index);
            if (difference != 0) return difference;
        }
        return length() - other.length();
    }

    private char foldedAt(int index) { return Character.toLowerCase(Character.toUpperCase(charAt(index))); }

    @Override public int compareTo(String other) { return compare(text(this), text(other)); }
    @Override public int hashCode() { return hashOf(text(this)); }
    @Override public boolean equals(Object other) { return other instanceof String string && text(string) == text(this); }
    @Override public String toString() { return this; }
}
