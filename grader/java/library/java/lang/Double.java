package java.lang;

import interleave.internal.Native;

public final class Double extends Number implements Comparable<Double> {
    public static final double MAX_VALUE = 0x1.fffffffffffffp1023, MIN_VALUE = 0x1p-1074;
    public static final double POSITIVE_INFINITY = 1 / 0.0, NEGATIVE_INFINITY = -POSITIVE_INFINITY, NaN = 0 / 0.0;

    private final double value;

    public Double(double value) { this.value = value; }

    @Native("java.doubleToText") private static native String textOf(double value);
    @Native("java.doubleToBits") public static native long doubleToRawLongBits(double value);
    @Native("java.bitsToDouble") public static native double longBitsToDouble(long bits);
    @Native("Number.isNaN") public static native boolean isNaN(double value);
    @Native("Number.isFinite") public static native boolean isFinite(double value);
    @Native("Math.min") public static native double min(double x, double y);
    @Native("Math.max") public static native double max(double x, double y);

    public static Double valueOf(double value) { return new Double(value); }
    public static Double valueOf(String text) { return valueOf(parseDouble(text)); }
    public static double parseDouble(String text) { return Numerals.parseDecimal(text); }
    public static long doubleToLongBits(double value) { return isNaN(value) ? 0x7ff8000000000000L : doubleToRawLongBits(value); }
    public static boolean isInfinite(double value) { return !isFinite(value) && !isNaN(value); }
    public static double sum(double x, double y) { return x + y; }
    public static int hashCode(double value) { return Long.hashCode(doubleToLongBits(value)); }
    public static String toString(double value) { return new String(textOf(value)); }

    /** The bits put -0.0 before 0.0, and NaN last. */
    public static int compare(double x, double y) {
        return x < y ? -1 : x > y ? 1 : Long.compare(doubleToLongBits(x), doubleToLongBits(y));
    }

    public boolean isNaN() { return isNaN(value); }
    public boolean isInfinite() { return isInfinite(value); }

    @Override public int intValue() { return (int) value; }
    @Override public long longValue() { return (long) value; }
    @Override public float floatValue() { return (float) value; }
    @Override public double doubleValue() { return value; }
    @Override public int hashCode() { return hashCode(value); }
    @Override public boolean equals(Object other) { return other instanceof Double box && compare(box.value, value) == 0; }
    @Override public int compareTo(Double other) { return compare(value, other.value); }
    @Override public String toString() { return toString(value); }
}
