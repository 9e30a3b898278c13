package java.lang;

import interleave.internal.*;

/** A small one is interned, and has no fields. So only longValue() may read the value. */
public final class Long extends Number implements Comparable<Long> {
    public static final long MIN_VALUE = 0x8000000000000000L, MAX_VALUE = 0x7fffffffffffffffL;

    private final long value;

    public Long(long value) { this.value = value; }
    public Long(String text) { this(parseLong(text)); }

    @Native("java.internLong") private static native Long interned(long value);

    public static Long valueOf(long value) { return value >= -128 && value <= 127 ? interned(value) : new Long(value); }
    public static int compare(long x, long y) { return x < y ? -1 : x == y ? 0 : 1; }
    public static Long valueOf(String text) { return valueOf(parseLong(text)); }
    public static long parseLong(String text) { return parseLong(text, 10); }
    public static long parseLong(String text, int radix) { return Numerals.parse(text, radix, MAX_VALUE); }

    @Native("java.longToText") private static native String textOf(long value, int radix);
    @Native("java.unsignedToText") private static native String unsignedTextOf(long value, int radix);

    public static String toString(long value) { return String.valueOf(value); }

    public static String toString(long value, int radix) {
        return new String(textOf(value, radix < 2 || radix > 36 ? 10 : radix));
    }

    public static String toUnsignedString(long value) { return new String(unsignedTextOf(value, 10)); }
    public static String toBinaryString(long value) { return new String(unsignedTextOf(value, 2)); }
    public static String toOctalString(long value) { return new String(unsignedTextOf(value, 8)); }
    public static String toHexString(long value) { return new String(unsignedTextOf(value, 16)); }

    @Native("java.minLong") public static native long min(long x, long y);
    @Native("java.maxLong") public static native long max(long x, long y);

    private static int high(long bits) { return (int) (bits >>> 32); }

    public static long sum(long x, long y) { return x + y; }
    public static int signum(long value) { return compare(value, 0); }
    public static int hashCode(long value) { return (int) value ^ high(value); }
    public static int compareUnsigned(long x, long y) { return compare(x ^ MIN_VALUE, y ^ MIN_VALUE); }
    public static int bitCount(long bits) { return Integer.bitCount((int) bits) + Integer.bitCount(high(bits)); }
    public static long highestOneBit(long bits) { return bits == 0 ? 0 : 1L << 63 - numberOfLeadingZeros(bits); }
    public static long lowestOneBit(long bits) { return bits & -bits; }
    public static int numberOfTrailingZeros(long bits) { return bits == 0 ? 64 : 63 - numberOfLeadingZeros(bits & -bits); }
    public static long rotateLeft(long bits, int distance) { return bits << distance | bits >>> -distance; }
    public static long rotateRight(long bits, int distance) { return rotateLeft(bits, -distance); }

    public static long reverse(long bits) {
        return (long) Integer.reverse((int) bits) << 32 | Integer.toUnsignedLong(Integer.reverse(high(bits)));
    }

    public static int numberOfLeadingZeros(long bits) {
        return high(bits) == 0 ? 32 + Integer.numberOfLeadingZeros((int) bits) : Integer.numberOfLeadingZeros(high(bits));
    }

    @Operation("unbox") @Override public native long longValue();

    @Override public int intValue() { return (int) longValue(); }
    @Override public int hashCode() { return hashCode(longValue()); }
    @Override public float floatValue() { return longValue(); }
    @Override public double doubleValue() { return longValue(); }
    @Override public boolean equals(Object other) { return other instanceof Long box && box.longValue() == longValue(); }
    @Override public int compareTo(Long other) { return compare(longValue(), other.longValue()); }
    @Override public String toString() { return String.valueOf(longValue()); }
}
