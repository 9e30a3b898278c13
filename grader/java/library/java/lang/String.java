package java.lang;

import static interleave.internal.Intrinsics.text;

import interleave.internal.*;

/** An interned one is the runtime's own string, and has no fields. So only Intrinsics.text may read the value. */
public final class String {
    private final String value;

    public String(String original) { value = text(original); }

    @Native("string.slice") private static native String slice(String interned, int from, int to);
    @Native("string.indexOf") private static native int find(String interned, String partInterned);

    public static String valueOf(Object value) { return value == null ? "null" : value.toString(); }
    public static String valueOf(boolean value) { return value ? "true" : "false"; }
    public static String valueOf(int value) { return valueOf((long) value); }
    public static String valueOf(long value) { return new String(Intrinsics.textOf(value)); }

    public int indexOf(String part) { return find(text(this), text(part)); }
    public String substring(int from) { return substring(from, Integer.MAX_VALUE); }
    public String substring(int from, int to) { return new String(slice(text(this), from, to)); }

    @Override public boolean equals(Object other) { return other instanceof String string && text(string) == text(this); }
    @Override public String toString() { return this; }
}
