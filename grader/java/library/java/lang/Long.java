package java.lang;

import interleave.internal.*;

/** A small one is interned, and has no fields. So only longValue() may read the value. */
public final class Long extends Number implements Comparable<Long> {
    public static final long MIN_VALUE = 0x8000000000000000L, MAX_VALUE = 0x7fffffffffffffffL;

    private final long value;

    public Long(long value) { this.value = value; }

    @Native("java.internLong") private static native Long interned(long value);

    public static Long valueOf(long value) { return value >= -128 && value <= 127 ? interned(value) : new Long(value); }
    public static int compare(long x, long y) { return x < y ? -1 : x == y ? 0 : 1; }

    @Operation("unbox") @Override public native long longValue();

    @Override public int intValue() { return (int) longValue(); }
    @Override public int hashCode() { return (int) (longValue() ^ longValue() >>> 32); }
    @Override public float floatValue() { return longValue(); }
    @Override public double doubleValue() { return longValue(); }
    @Override public boolean equals(Object other) { return other instanceof Long box && box.longValue() == longValue(); }
    @Override public int compareTo(Long other) { return compare(longValue(), other.longValue()); }
    @Override public String toString() { return String.valueOf(longValue()); }
}
