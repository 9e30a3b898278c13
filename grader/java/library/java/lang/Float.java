package java.lang;

import interleave.internal.Native;

public final class Float extends Number implements Comparable<Float> {
    public static final float MAX_VALUE = 0x1.fffffep127f, MIN_VALUE = 0x1p-149f;
    public static final float POSITIVE_INFINITY = 1f / 0.0f, NEGATIVE_INFINITY = -POSITIVE_INFINITY, NaN = 0 / 0.0f;

    private final float value;

    public Float(float value) { this.value = value; }

    @Native("java.floatToText") private static native String textOf(float value);
    @Native("java.floatToBits") public static native int floatToRawIntBits(float value);
    @Native("java.bitsToFloat") public static native float intBitsToFloat(int bits);
    @Native("Number.isNaN") public static native boolean isNaN(float value);
    @Native("Number.isFinite") public static native boolean isFinite(float value);
    @Native("Math.min") public static native float min(float x, float y);
    @Native("Math.max") public static native float max(float x, float y);

    public static Float valueOf(float value) { return new Float(value); }
    public static Float valueOf(String text) { return valueOf(parseFloat(text)); }
    public static float parseFloat(String text) { return (float) Numerals.parseDecimal(text); }
    public static int floatToIntBits(float value) { return isNaN(value) ? 0x7fc00000 : floatToRawIntBits(value); }
    public static boolean isInfinite(float value) { return !isFinite(value) && !isNaN(value); }
    public static float sum(float x, float y) { return x + y; }
    public static int hashCode(float value) { return floatToIntBits(value); }
    public static String toString(float value) { return new String(textOf(value)); }

    /** The bits put -0.0 before 0.0, and NaN last. */
    public static int compare(float x, float y) {
        return x < y ? -1 : x > y ? 1 : Long.compare(floatToIntBits(x), floatToIntBits(y));
    }

    public boolean isNaN() { return isNaN(value); }
    public boolean isInfinite() { return isInfinite(value); }

    @Override public int intValue() { return (int) value; }
    @Override public long longValue() { return (long) value; }
    @Override public float floatValue() { return value; }
    @Override public double doubleValue() { return value; }
    @Override public int hashCode() { return hashCode(value); }
    @Override public boolean equals(Object other) { return other instanceof Float box && compare(box.value, value) == 0; }
    @Override public int compareTo(Float other) { return compare(value, other.value); }
    @Override public String toString() { return toString(value); }
}
