package java.lang;

import interleave.internal.*;

/** A small one is interned, and has no fields. So only intValue() may read the value. */
public final class Integer extends Number implements Comparable<Integer> {
    public static final int MIN_VALUE = 0x80000000, MAX_VALUE = 0x7fffffff;

    private final int value;

    public Integer(int value) { this.value = value; }

    @Operation("move") private static native Integer interned(int value);

    public static Integer valueOf(int value) { return value >= -128 && value <= 127 ? interned(value) : new Integer(value); }
    public static int compare(int x, int y) { return x < y ? -1 : x == y ? 0 : 1; }

    @Operation("unbox") @Override public native int intValue();
    @Operation("unbox") @Override public native long longValue();
    @Operation("unbox") @Override public native int hashCode();

    @Override public float floatValue() { return intValue(); }
    @Override public double doubleValue() { return intValue(); }
    @Override public boolean equals(Object other) { return other instanceof Integer box && box.intValue() == intValue(); }
    @Override public int compareTo(Integer other) { return compare(intValue(), other.intValue()); }
    @Override public String toString() { return String.valueOf(intValue()); }
}
