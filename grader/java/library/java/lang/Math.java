package java.lang;

import interleave.internal.*;

/** A native method is dropped where nothing needs its result, so a delay that it computes leaves no mark on the state. */
public final class Math {
    public static final double E = 2.718281828459045, PI = 3.141592653589793;

    private Math() {}

    @Native("Math.min") public static native int min(int x, int y);
    @Native("Math.max") public static native int max(int x, int y);
    @Native("java.minLong") public static native long min(long x, long y);
    @Native("java.maxLong") public static native long max(long x, long y);
    @Native("Math.min") public static native float min(float x, float y);
    @Native("Math.max") public static native float max(float x, float y);
    @Native("Math.min") public static native double min(double x, double y);
    @Native("Math.max") public static native double max(double x, double y);
    @Native("Math.abs") public static native float abs(float x);
    @Native("Math.abs") public static native double abs(double x);
    @Native("Math.sign") public static native float signum(float x);
    @Native("Math.sign") public static native double signum(double x);
    @Native("Math.floor") public static native double floor(double x);
    @Native("Math.ceil") public static native double ceil(double x);
    @Native("Math.sqrt") public static native double sqrt(double x);
    @Native("Math.cbrt") public static native double cbrt(double x);
    @Native("Math.pow") public static native double pow(double base, double exponent);
    @Native("Math.exp") public static native double exp(double x);
    @Native("Math.expm1") public static native double expm1(double x);
    @Native("Math.log") public static native double log(double x);
    @Native("Math.log10") public static native double log10(double x);
    @Native("Math.log1p") public static native double log1p(double x);
    @Native("Math.hypot") public static native double hypot(double x, double y);
    @Native("Math.sin") public static native double sin(double x);
    @Native("Math.cos") public static native double cos(double x);
    @Native("Math.tan") public static native double tan(double x);
    @Native("Math.asin") public static native double asin(double x);
    @Native("Math.acos") public static native double acos(double x);
    @Native("Math.atan") public static native double atan(double x);
    @Native("Math.atan2") public static native double atan2(double y, double x);
    @Native("Math.sinh") public static native double sinh(double x);
    @Native("Math.cosh") public static native double cosh(double x);
    @Native("Math.tanh") public static native double tanh(double x);
    @Native("Math.round") private static native double nearest(double x);

    public static int abs(int x) { return x < 0 ? -x : x; }
    public static long abs(long x) { return x < 0 ? -x : x; }
    public static int round(float x) { return (int) nearest(x); }
    public static long round(double x) { return (long) nearest(x); }
    public static double toRadians(double degrees) { return degrees * (PI / 180); }
    public static double toDegrees(double radians) { return radians * (180 / PI); }
    @Operation("randomFraction") public static native double random();

    public static double rint(double x) {
        double up = nearest(x);
        return up - x == 0.5 && up % 2 != 0 ? up - 1 : up;
    }

    public static int floorDiv(int x, int y) { return (int) floorDiv((long) x, (long) y); }
    public static long floorDiv(long x, int y) { return floorDiv(x, (long) y); }
    public static long floorDiv(long x, long y) { return x % y != 0 && x < 0 != y < 0 ? x / y - 1 : x / y; }
    public static int floorMod(int x, int y) { return (int) floorMod((long) x, (long) y); }
    public static int floorMod(long x, int y) { return (int) floorMod(x, (long) y); }
    public static long floorMod(long x, long y) { return x % y != 0 && x < 0 != y < 0 ? x % y + y : x % y; }

    public static int addExact(int x, int y) { return toIntExact((long) x + y); }
    public static int subtractExact(int x, int y) { return toIntExact((long) x - y); }
    public static int multiplyExact(int x, int y) { return toIntExact((long) x * y); }
    public static int incrementExact(int x) { return addExact(x, 1); }
    public static int decrementExact(int x) { return addExact(x, -1); }
    public static int negateExact(int x) { return subtractExact(0, x); }
    public static long addExact(long x, long y) { return exact(x + y, x + y < x == y < 0); }
    public static long subtractExact(long x, long y) { return exact(x - y, x - y > x == y < 0); }
    public static long multiplyExact(long x, int y) { return multiplyExact(x, (long) y); }
    public static long incrementExact(long x) { return addExact(x, 1); }
    public static long decrementExact(long x) { return addExact(x, -1); }
    public static long negateExact(long x) { return subtractExact(0, x); }

    public static long multiplyExact(long x, long y) {
        return y == -1 ? negateExact(x) : exact(x * y, y == 0 || x * y / y == x);
    }

    public static int toIntExact(long x) {
        if ((int) x != x) throw new ArithmeticException("integer overflow");
        return (int) x;
    }

    private static long exact(long result, boolean fits) {
        if (!fits) throw new ArithmeticException("long overflow");
        return result;
    }
}
