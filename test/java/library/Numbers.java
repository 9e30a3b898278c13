public class Numbers {
    static final long[] EDGES = {0, 1, -1, 7, -12, 255, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE, 1L << 53, Long.MAX_VALUE, Long.MIN_VALUE};
    static final double[] FRACTIONS = {0.0, -0.0, 0.5, -0.5, 1.5, 2.5, -2.5, 0.1, 1 / 3.0, 0.001, 0.00099, 100, 9999999.5, 1e7, 1.25e-9,
            Double.MAX_VALUE, Double.MIN_VALUE, Float.MIN_VALUE, Double.NaN, Double.NEGATIVE_INFINITY, 0.49999999999999994};

    static String testBits() {
        String text = "";
        for (long x : EDGES) {
            int i = (int) x;
            text += Log.all(Integer.bitCount(i), Integer.reverse(i), Integer.highestOneBit(i), Integer.lowestOneBit(i), Integer.signum(i),
                    Integer.numberOfLeadingZeros(i), Integer.numberOfTrailingZeros(i), Integer.rotateLeft(i, 5), Integer.rotateRight(i, 37),
                    Integer.toBinaryString(i), Integer.toHexString(i), Integer.toString(i, 7), Integer.toUnsignedString(i),
                    Integer.compareUnsigned(i, 9), Integer.divideUnsigned(i, 7), Integer.remainderUnsigned(i, -3), Long.bitCount(x),
                    Long.reverse(x), Long.highestOneBit(x), Long.numberOfLeadingZeros(x), Long.numberOfTrailingZeros(x), Long.rotateLeft(x, 9),
                    Long.toHexString(x), Long.toString(x, 36), Long.toUnsignedString(x), Long.hashCode(x), Math.abs(i), Math.abs(x));
        }
        return text;
    }

    static String testExactArithmetic() {
        String text = "";
        for (long x : EDGES)
            for (long y : new long[] {0, -1, 5, -5, Long.MIN_VALUE, Integer.MAX_VALUE})
                text += Log.all(Log.of(() -> Math.addExact(x, y)), Log.of(() -> Math.subtractExact(x, y)), Log.of(() -> Math.multiplyExact(x, y)),
                        Log.of(() -> Math.multiplyExact((int) x, (int) y)), Log.of(() -> Math.floorMod(x, y) + " " + Math.floorDiv((int) x, (int) y)),
                        Math.min(x, y) + " " + Math.max(x, y) + " " + Math.max((int) x, (int) y)).replace("java.lang.Arithmetic", "");
        return text;
    }

    static String testFractions() {
        String text = "";
        for (double x : FRACTIONS)
            text += Log.all(x, (float) x, Math.round(x), Math.round((float) x), Math.rint(x), Math.ceil(x), Math.floor(x), Math.abs(x), Math.signum(x),
                    Math.min(x, 0.0), Math.sqrt(x), Double.hashCode(x), Float.hashCode((float) x), Double.compare(x, 0.0), Double.isInfinite(x),
                    Double.valueOf(x).equals(x), Double.valueOf(x).longValue(), Double.longBitsToDouble(Double.doubleToLongBits(x)));
        return text + Log.all(Math.pow(2, 10), (int) (Math.log(1024) / Math.log(2)), Math.log10(1000), Math.ceil(Math.log(5) / Math.log(2)));
    }

    static String testParsing() {
        String text = "";
        for (String word : new String[] {"0", "-0", "+12", "-", "", " 1", "1.5", "-.5e1", "2d", "ff", "128", "2147483647", "2147483648",
                "-2147483648", "-2147483649", "9223372036854775807", "9223372036854775808", "-9223372036854775808", "NaN", "TRUE"})
            text += Log.all(Log.of(() -> Integer.parseInt(word)), Log.of(() -> Integer.valueOf(word, 16)), Log.of(() -> Long.parseLong(word)),
                    Log.of(() -> Byte.parseByte(word)), Log.of(() -> Short.valueOf(word)), Log.of(() -> Double.parseDouble(word)),
                    Boolean.parseBoolean(word));
        return text + Log.all(Log.of(() -> Integer.parseInt(null)), Log.of(() -> Integer.parseInt("1", 40)));
    }

    static String testBoxes() {
        Object[] these = {127, 128, 127L, 128L, 'a', 'é', (short) -128, (short) -129, (byte) -128, 1.0, 1f, true};
        Object[] those = {127, 128, 127L, 128L, 'a', 'é', (short) -128, (short) -129, (byte) -128, 1.0, 1f, true};
        String text = "";
        for (int index = 0; index < these.length; index++) {
            Object box = these[index];
            text += Log.all(box, box == those[index], box.equals(those[index]), box.equals(127), box.hashCode(), box.getClass().getSimpleName(),
                    ((Comparable<Object>) box).compareTo(those[index]), box instanceof Number number ? number.byteValue() : "none");
        }
        return text;
    }

    static String testCharacters() {
        String text = "";
        for (char c : "aZ5_ \t\u00a0\u2003éßÉ{@".toCharArray())
            text += Log.all(Character.isDigit(c), Character.isLetter(c), Character.isWhitespace(c), Character.isUpperCase(c), Character.isLowerCase(c),
                    Character.toUpperCase(c), Character.toLowerCase(c), Character.getNumericValue(c), Character.digit(c, 16), (int) Character.forDigit(c % 20, 16));
        return text;
    }

    static String testSeededRandom() {
        var random = new java.util.Random(42);
        var bytes = new byte[6];
        random.nextBytes(bytes);
        String text = Log.all(java.util.Arrays.toString(bytes), random.nextInt(), random.nextInt(16), random.nextInt(1_500_000_000), random.nextLong(),
                random.nextBoolean(), random.nextDouble(), random.nextFloat(), Log.of(() -> random.nextInt(0)), Log.of(() -> random.nextInt(3, 3)));
        var later = new java.util.Random();
        later.setSeed(-1);
        var list = new java.util.ArrayList<>(java.util.List.of(1, 2, 3, 4, 5, 6));
        java.util.Collections.shuffle(list, later);
        return text + list;
    }

    static String testUnseededRandom() {
        var random = java.util.concurrent.ThreadLocalRandom.current();
        double share = Math.random();
        return Log.all(random.nextInt(1), random.nextInt(5, 6), random.nextLong(-9, -8), share >= 0 && share < 1, random.nextDouble(2, 3) >= 2,
                Log.run(() -> random.setSeed(1)), Log.of(() -> random.nextLong(0)));
    }

    static String testTime() {
        String text = "";
        for (long count : new long[] {0, 1, -1, -1500, 60_000, 3_725_250, 951_782_400_000L, 1_000_000_000_000L}) {
            var duration = java.time.Duration.ofMillis(count);
            var instant = java.time.Instant.ofEpochMilli(count);
            text += Log.all(duration, duration.getSeconds(), duration.getNano(), duration.toMillis(), duration.dividedBy(3), instant,
                    instant.plus(duration).toEpochMilli(), java.time.Duration.between(instant, instant.minusSeconds(2)), instant.isBefore(instant.plusNanos(1)));
        }
        return text;
    }
}
