package java.util;

import static interleave.internal.Intrinsics.*;

import interleave.internal.Guarded;

/**
 * Without a seed it has no state, and each value is the scheduler's choice. With one it gives the sequence that the
 * Javadoc specifies. Threads may share it, and it orders nothing.
 */
public class Random implements java.io.Serializable {
    private static final long UNSEEDED = -1, MULTIPLIER = 0x5DEECE66DL, MASK = (1L << 48) - 1, MAX_BOUND = 1L << 52;

    @Guarded private long state;

    public Random() { state = UNSEEDED; }
    public Random(long seed) { state = (seed ^ MULTIPLIER) & MASK; }

    private long state() { return swapUnordered(this, slot("state"), 0L, 0L); }
    private boolean replace(long old, long next) { return swapUnordered(this, slot("state"), old, next) == old; }
    private boolean isSeeded() { return state() != UNSEEDED; }

    public void setSeed(long seed) {
        step(this);
        while (!replace(state(), (seed ^ MULTIPLIER) & MASK)) {}
    }

    protected int next(int bits) {
        if (!isSeeded()) return (int) randomLong(1L << bits);
        step(this);
        for (;;) {
            long old = state(), next = old * MULTIPLIER + 11 & MASK;
            if (replace(old, next)) return (int) (next >>> 48 - bits);
        }
    }

    public int nextInt() { return next(32); }
    public boolean nextBoolean() { return next(1) != 0; }
    public float nextFloat() { return next(24) * 0x1p-24f; }
    public double nextDouble() { return isSeeded() ? (((long) next(26) << 27) + next(27)) * 0x1p-53 : Math.random(); }

    public long nextLong() {
        long high = next(32);
        return (high << 32) + (isSeeded() ? next(32) : high);
    }

    public int nextInt(int bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        if (!isSeeded()) return randomInt(bound);
        if ((bound & bound - 1) == 0) return (int) ((long) bound * next(31) >> 31);
        for (;;) {
            int bits = next(31), value = bits % bound;
            // Otherwise it is from the last, incomplete stretch of `bound` numbers.
            if (bits - value + bound - 1 >= 0) return value;
        }
    }

    public void nextBytes(byte[] bytes) {
        for (int index = 0, bits = 0; index < bytes.length; index++, bits >>= 8) {
            if (index % 4 == 0) bits = nextInt();
            bytes[index] = (byte) bits;
        }
    }

    // The Javadoc gives no sequence for the rest.

    public int nextInt(int origin, int bound) { return (int) nextLong(origin, bound); }

    public long nextLong(long bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        return nextLong(0, bound);
    }

    public long nextLong(long origin, long bound) {
        if (origin >= bound) throw new IllegalArgumentException("bound must be greater than origin");
        long count = bound - origin > 0 ? bound - origin : Long.MAX_VALUE;
        if (isSeeded()) return origin + Math.floorMod(nextLong(), count);
        return origin + randomLong(Math.min(count, MAX_BOUND)) * Math.max(1, count / MAX_BOUND);
    }

    public double nextDouble(double bound) {
        if (!(bound > 0 && Double.isFinite(bound))) throw new IllegalArgumentException("bound must be finite and positive");
        return nextDouble(0, bound);
    }

    public double nextDouble(double origin, double bound) {
        if (!(origin < bound)) throw new IllegalArgumentException("bound must be greater than origin");
        double value = origin + nextDouble() * (bound - origin);
        return value < bound ? value : origin;
    }

    /** The logistic curve is close to the normal one, and needs a single choice. */
    public double nextGaussian() {
        double share = Math.max(nextDouble(), 0x1p-52);
        return Math.log(share / (1 - share)) * Math.sqrt(3) / Math.PI;
    }
}
