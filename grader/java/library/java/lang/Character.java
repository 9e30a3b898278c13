package java.lang;

import interleave.internal.Native;

public final class Character implements java.io.Serializable, Comparable<Character> {
    public static final char MIN_VALUE = 0, MAX_VALUE = 0xffff;

    /** A class of its own, so that code that boxes nothing makes none. */
    private static final class Shared {
        static final Character[] BOXES = new Character[128];

        static {
            for (char code = 0; code < BOXES.length; code++) BOXES[code] = new Character(code);
        }
    }

    private final char value;

    public Character(char value) { this.value = value; }

    @Native("java.isKindOfChar") private static native boolean is(char value, String kind);

    public static Character valueOf(char value) { return value < 128 ? Shared.BOXES[value] : new Character(value); }
    public static int compare(char x, char y) { return x - y; }
    public static int hashCode(char value) { return value; }
    public static String toString(char value) { return String.valueOf(value); }

    public static boolean isDigit(char value) { return is(value, "digit"); }
    public static boolean isLetter(char value) { return is(value, "letter"); }
    public static boolean isLetterOrDigit(char value) { return isLetter(value) || isDigit(value); }
    public static boolean isUpperCase(char value) { return is(value, "upper"); }
    public static boolean isLowerCase(char value) { return is(value, "lower"); }
    public static char toUpperCase(char value) { return onlyCharOr(toString(value).toUpperCase(), value); }
    public static char toLowerCase(char value) { return toString(value).toLowerCase().charAt(0); }
    public static int getNumericValue(char value) { return digit(value, 36); }

    private static char onlyCharOr(String text, char otherwise) { return text.length() == 1 ? text.charAt(0) : otherwise; }

    public static boolean isWhitespace(char value) {
        boolean isNoBreak = value == 0xa0 || value == 0x2007 || value == 0x202f;
        return value >= '\t' && value <= '\r' || value >= 0x1c && value <= 0x1f || !isNoBreak && is(value, "separator");
    }

    public static int digit(char value, int radix) {
        int letter = (value | 32) - 'a';
        int digit = value >= '0' && value <= '9' ? value - '0' : letter >= 0 && letter < 26 ? letter + 10 : -1;
        return digit < radix && radix >= 2 && radix <= 36 ? digit : -1;
    }

    public static char forDigit(int digit, int radix) {
        return digit < 0 || digit >= radix || radix < 2 || radix > 36 ? 0 : (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
    }

    public char charValue() { return value; }

    @Override public int hashCode() { return value; }
    @Override public boolean equals(Object other) { return other instanceof Character box && box.value == value; }
    @Override public int compareTo(Character other) { return value - other.value; }
    @Override public String toString() { return toString(value); }
}
