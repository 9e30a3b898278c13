package java.lang;

import interleave.internal.*;

/** Reads numbers from text, for the boxes. */
final class Numerals {
    private Numerals() {}

    @Native("java.isDecimal") private static native boolean isDecimal(String interned);
    @Native("Number.parseFloat") private static native double decimalIn(String interned);

    /** The sum is kept negative, as that side has room for one more. */
    static long parse(String text, int radix, long max) {
        if (text == null) throw new NumberFormatException("Cannot parse null string");
        if (radix < 2) throw new NumberFormatException("radix " + radix + " less than Character.MIN_RADIX");
        if (radix > 36) throw new NumberFormatException("radix " + radix + " greater than Character.MAX_RADIX");
        boolean isNegative = text.startsWith("-");
        int first = isNegative || text.startsWith("+") ? 1 : 0, length = text.length();
        if (first == length) throw unreadable(text, radix);
        long sum = 0, least = isNegative ? -max - 1 : -max;
        for (int index = first; index < length; index++) {
            int digit = Character.digit(text.charAt(index), radix);
            if (digit < 0 || sum < 0 && sum < (least + digit) / radix) throw unreadable(text, radix);
            sum = sum * radix - digit;
        }
        return isNegative ? sum : -sum;
    }

    static int parseNarrow(String text, int radix, int max) {
        int value = Integer.parseInt(text, radix);
        if (value > max || value < -max - 1)
            throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
        return value;
    }

    static double parseDecimal(String text) {
        String trimmed = Intrinsics.text(text.trim());
        if (isDecimal(trimmed)) return decimalIn(trimmed);
        throw trimmed.isEmpty() ? new NumberFormatException("empty String") : unreadable(trimmed, 10);
    }

    private static NumberFormatException unreadable(String text, int radix) {
        return new NumberFormatException("For input string: \"" + text + "\"" + (radix == 10 ? "" : " under radix " + radix));
    }
}
