public class Numbers {
    // Around the sizes at which a word, an int, a double's mantissa and a long run out.
    static final int[] INTS = {0, 1, -1, 7, -7, 33, 65535, 1 << 29, (1 << 30) - 1, 1 << 30, -(1 << 30) - 1, Integer.MAX_VALUE, Integer.MIN_VALUE};
    static final long[] LONGS = {0, 1, -1, 65, 1 << 30, 1L << 31, -(1L << 31) - 1, (1L << 53) - 1, 1L << 53, (1L << 53) + 1,
        (1L << 60) + (1L << 36) + 1, -(1L << 60) - (1L << 36) - 1, Long.MAX_VALUE, Long.MIN_VALUE};
    static final double[] DOUBLES = {0.0, -0.0, 1, -2.5, 0.1, 16777217, 2147483647.5, -3e9, 9.3e18, 1e300, Double.MIN_VALUE,
        Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    static final StringBuilder out = new StringBuilder();

    /** One short hash for each call, as the whole text would be too long. */
    static void put(long... values) {
        long hash = 0;
        for (long value : values) hash = (hash ^ hash >>> 29) * 1_000_003 + value;
        out.append((char) ('0' + Math.floorMod(hash, 71L)));
    }

    static void put(boolean... values) {
        int bits = 0;
        for (boolean value : values) bits = 2 * bits + (value ? 1 : 0);
        out.append((char) ('0' + bits));
    }

    static void putBits(double... values) { for (double value : values) put(Double.doubleToLongBits(value)); }

    static Object testInts() {
        for (int a : INTS) for (int b : INTS) {
            put(a + b, a - b, a * b, a << b, a >> b, a >>> b, a & b, a | b, a ^ b);
            if (b != 0) put(a / b, a % b);
            put(a < b, a <= b, a == b, a != b, a >= b, a > b);
        }
        return out;
    }

    static Object testLongs() {
        for (long a : LONGS) for (long b : LONGS) {
            put(a + b, a - b, a * b, a << b, a >> b, a >>> b, a & b, a | b, a ^ b);
            if (b != 0) put(a / b, a % b);
            put(a < b, a <= b, a == b, a != b, a >= b, a > b);
        }
        return out;
    }

    static Object testDoubles() {
        for (double a : DOUBLES) for (double b : DOUBLES) {
            putBits(a + b, a - b, a * b, a / b, a % b);
            put(a < b, a <= b, a == b, a != b, a >= b, a > b, !(a < b), !(a >= b));
        }
        return out;
    }

    static Object testFloats() {
        for (double left : DOUBLES) for (double right : DOUBLES) {
            float a = (float) left, b = (float) right;
            putBits(a + b, a - b, a * b, a / b, a % b);
            put(a < b, a <= b, a == b, a != b, a >= b, a > b);
        }
        return out;
    }

    static Object testConversions() {
        for (int a : INTS) { put((byte) a, (short) a, (char) a, -a, ~a); putBits((float) a, a, -(double) a); }
        for (long a : LONGS) { put((byte) a, (char) a, (int) a, -a, ~a); putBits((float) a, (double) a); }
        for (double a : DOUBLES) { put((byte) a, (char) a, (int) a, (long) a, (long) (float) a); putBits((float) a, -a); }
        return out;
    }

    static Object testNoNegativeZeroAmongWholeNumbers() {
        int zero = INTS[0], minus = INTS[2];
        putBits(zero * minus, zero / minus, minus % INTS[1], -zero, (int) -0.5, (long) DOUBLES[1], LONGS[0] * LONGS[2], -LONGS[0]);
        return out;
    }

    static Object testCompoundAssignmentNarrows() {
        byte b = 120; short s = -1; char c = 'a'; int i = 7; long l = 1; float f = 0.1f;
        b += 10; s >>>= 10; c *= 700; i *= 1.5; l <<= 65; l += 0.9; f += 0.1; c--; b++;
        i += i++ + ++i;
        i += 40_000;
        return b + " " + s + " " + (int) c + " " + i + " " + l + " " + f;
    }

    static boolean flag;
    static volatile boolean shared;

    static Object testBooleans() {
        boolean[] cells = new boolean[2];
        for (int i = 0; i < 4; i++) {
            boolean a = i % 2 == 1, b = i > 1;
            flag ^= a; shared |= a & b; cells[0] ^= b; cells[1] = a | b;
            Boolean boxed = a ^ b;
            put(a & b, a | b, a == b, a != (i > 0), flag == cells[0], shared == cells[1], boxed == Boolean.TRUE, a ? b : !b);
            out.append(boxed).append(a & b).append(cells[0]);
        }
        return out;
    }

    static Object testBoxIdentity() {
        for (int i : new int[] {-129, -128, 0, 127, 128}) {
            Integer a = i, b = i; Long c = (long) i, d = (long) i; Short e = (short) i, f = (short) i;
            Character g = (char) i, h = (char) i; Byte j = (byte) i, k = (byte) i; Double x = (double) i, y = (double) i;
            put(a == b, c == d, e == f, g == h, j == k, x == y, a.equals(b), a.equals(c), (Object) a == (Object) c, a == i, x.equals(y));
        }
        return out;
    }

    static Object testBoxesChange() { Integer count = 127, old = count++; count += 2; return old + " " + count; }
    static Object testMixedTernaryPromotes() { Integer a = 1; Double b = 2.0; return INTS[0] == 0 ? a : b; }
    static int testUnboxingNull() { Integer none = null; return none; }
    static Object testWrongBox() { Object small = 5; return (Long) small; }

    static Object testConcatenation() {
        char c = 'x'; Object none = null; String text = null;
        text += 1 + 2;
        return text + c + (c + 1) + (char) (c + 1) + 1.0f + 1e7 + 0.1f + -0.0 + Long.MIN_VALUE + none + true + (byte) -1 + "\0\u00e9\ud83d\ude00";
    }

    static Object testStringIdentity() {
        String a = "ab", b = "a"; final String c = "a";
        put(a == "ab", a == b + "b", a == c + "b", a.equals(b + "b"), a == new String(a), a == (b + "b").intern());
        return out;
    }
}
