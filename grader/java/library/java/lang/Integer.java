package java.lang;

import interleave.internal.*;

/** A small one is interned, and has no fields. So only intValue() may read the value. */
public final class Integer extends Number implements Comparable<Integer> {
    public static final int MIN_VALUE = 0x80000000, MAX_VALUE = 0x7fffffff;

    private final int value;

    public Integer(int value) { this.value = value; }
    public Integer(String text) { this(parseInt(text)); }

    @Operation("move") private static native Integer interned(int value);

    public static Integer valueOf(int value) { return value >= -128 && value <= 127 ? interned(value) : new Integer(value); }
    public static int compare(int x, int y) { return x < y ? -1 : x == y ? 0 : 1; }
    public static Integer valueOf(String text) { return valueOf(parseInt(text)); }
    public static Integer valueOf(String text, int radix) { return valueOf(parseInt(text, radix)); }
    public static int parseInt(String text) { return parseInt(text, 10); }
    public static int parseInt(String text, int radix) { return (int) Numerals.parse(text, radix, MAX_VALUE); }

    public static String toString(int value) { return String.valueOf(value); }
    public static String toString(int value, int radix) { return Long.toString(value, radix); }
    public static String toUnsignedString(int value) { return String.valueOf(toUnsignedLong(value)); }
    public static String toBinaryString(int value) { return Long.toString(toUnsignedLong(value), 2); }
    public static String toOctalString(int value) { return Long.toString(toUnsignedLong(value), 8); }
    public static String toHexString(int value) { return Long.toString(toUnsignedLong(value), 16); }

    @Native("Math.min") public static native int min(int x, int y);
    @Native("Math.max") public static native int max(int x, int y);
    @Native("Math.sign") public static native int signum(int value);
    @Native("Math.clz32") public static native int numberOfLeadingZeros(int bits);

    public static int sum(int x, int y) { return x + y; }
    public static int hashCode(int value) { return value; }
    public static long toUnsignedLong(int value) { return value & 0xffffffffL; }
    public static int compareUnsigned(int x, int y) { return compare(x ^ MIN_VALUE, y ^ MIN_VALUE); }
    public static int divideUnsigned(int x, int y) { return (int) (toUnsignedLong(x) / toUnsignedLong(y)); }
    public static int remainderUnsigned(int x, int y) { return (int) (toUnsignedLong(x) % toUnsignedLong(y)); }
    @interleave.internal.ForPrograms public static Integer getInteger(String property, int otherwise) { return otherwise; }
    public static int highestOneBit(int bits) { return bits == 0 ? 0 : 1 << 31 - numberOfLeadingZeros(bits); }
    public static int lowestOneBit(int bits) { return bits & -bits; }
    public static int numberOfTrailingZeros(int bits) { return bits == 0 ? 32 : 31 - numberOfLeadingZeros(bits & -bits); }
    public static int rotateLeft(int bits, int distance) { return bits << distance | bits >>> -distance; }
    public static int rotateRight(int bits, int distance) { return rotateLeft(bits, -distance); }

    public static int bitCount(int bits) {
        int count = 0;
        for (int rest = bits; rest != 0; rest &= rest - 1) count++;
        return count;
    }

    public static int reverse(int bits) {
        int reversed = 0;
        for (int rest = bits; rest != 0; rest &= rest - 1) reversed |= 1 << 31 - numberOfTrailingZeros(rest);
        return reversed;
    }

    @Operation("unbox") @Override public native int intValue();
    @Operation("unbox") @Override public native long longValue();
    @Operation("unbox") @Override public native int hashCode();

    @Override public float floatValue() { return intValue(); }
    @Override public double doubleValue() { return intValue(); }
    @Override public boolean equals(Object other) { return other instanceof Integer box && box.intValue() == intValue(); }
    @Override public int compareTo(Integer other) { return compare(intValue(), other.intValue()); }
    @Override public String toString() { return String.valueOf(intValue()); }
}
