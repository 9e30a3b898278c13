package java.lang;

import interleave.internal.*;

/** TRUE and FALSE are interned, and have no fields. So only booleanValue() may read the value. */
public final class Boolean implements java.io.Serializable, Comparable<Boolean> {
    public static final Boolean TRUE = valueOf(true), FALSE = valueOf(false);

    private final boolean value;

    public Boolean(boolean value) { this.value = value; }

    @Operation("move") public static native Boolean valueOf(boolean value);
    @Operation("unbox") public native boolean booleanValue();

    public static Boolean valueOf(String text) { return valueOf(parseBoolean(text)); }
    public static boolean parseBoolean(String text) { return "true".equalsIgnoreCase(text); }
    public static int compare(boolean x, boolean y) { return x == y ? 0 : x ? 1 : -1; }
    public static boolean logicalAnd(boolean x, boolean y) { return x && y; }
    public static boolean logicalOr(boolean x, boolean y) { return x || y; }
    public static boolean logicalXor(boolean x, boolean y) { return x != y; }
    public static int hashCode(boolean value) { return value ? 1231 : 1237; }
    public static String toString(boolean value) { return String.valueOf(value); }

    @Override public int hashCode() { return hashCode(booleanValue()); }
    @Override public boolean equals(Object other) { return other instanceof Boolean box && box.booleanValue() == booleanValue(); }
    @Override public int compareTo(Boolean other) { return compare(booleanValue(), other.booleanValue()); }
    @Override public String toString() { return toString(booleanValue()); }
}
