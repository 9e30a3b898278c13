package java.lang;

public final class Byte extends Number implements Comparable<Byte> {
    public static final byte MIN_VALUE = -128, MAX_VALUE = 127;

    /** A class of its own, so that code that boxes nothing makes none. */
    private static final class Shared {
        static final Byte[] BOXES = new Byte[256];

        static {
            for (int index = 0; index < BOXES.length; index++) BOXES[index] = new Byte((byte) (index - 128));
        }
    }

    private final byte value;

    public Byte(byte value) { this.value = value; }

    public static Byte valueOf(byte value) { return Shared.BOXES[value + 128]; }
    public static Byte valueOf(String text) { return valueOf(parseByte(text)); }
    public static byte parseByte(String text) { return parseByte(text, 10); }
    public static byte parseByte(String text, int radix) { return (byte) Numerals.parseNarrow(text, radix, MAX_VALUE); }
    public static int compare(byte x, byte y) { return x - y; }
    public static int hashCode(byte value) { return value; }
    public static int toUnsignedInt(byte value) { return value & 0xff; }
    public static String toString(byte value) { return String.valueOf(value); }

    @Override public int intValue() { return value; }
    @Override public long longValue() { return value; }
    @Override public float floatValue() { return value; }
    @Override public double doubleValue() { return value; }
    @Override public int hashCode() { return value; }
    @Override public boolean equals(Object other) { return other instanceof Byte box && box.value == value; }
    @Override public int compareTo(Byte other) { return value - other.value; }
    @Override public String toString() { return toString(value); }
}
