package java.lang;

public final class Short extends Number implements Comparable<Short> {
    public static final short MIN_VALUE = -32768, MAX_VALUE = 32767;

    /** A class of its own, so that code that boxes nothing makes none. */
    private static final class Shared {
        static final Short[] BOXES = new Short[256];

        static {
            for (int index = 0; index < BOXES.length; index++) BOXES[index] = new Short((short) (index - 128));
        }
    }

    private final short value;

    public Short(short value) { this.value = value; }

    public static Short valueOf(short value) {
        return value >= -128 && value <= 127 ? Shared.BOXES[value + 128] : new Short(value);
    }

    public static Short valueOf(String text) { return valueOf(parseShort(text)); }
    public static short parseShort(String text) { return parseShort(text, 10); }
    public static short parseShort(String text, int radix) { return (short) Numerals.parseNarrow(text, radix, MAX_VALUE); }
    public static int compare(short x, short y) { return x - y; }
    public static int hashCode(short value) { return value; }
    public static int toUnsignedInt(short value) { return value & 0xffff; }
    public static String toString(short value) { return String.valueOf(value); }

    @Override public int intValue() { return value; }
    @Override public long longValue() { return value; }
    @Override public float floatValue() { return value; }
    @Override public double doubleValue() { return value; }
    @Override public int hashCode() { return value; }
    @Override public boolean equals(Object other) { return other instanceof Short box && box.value == value; }
    @Override public int compareTo(Short other) { return value - other.value; }
    @Override public String toString() { return toString(value); }
}
