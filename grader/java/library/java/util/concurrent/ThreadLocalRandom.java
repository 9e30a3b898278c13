package java.util.concurrent;

import java.util.Random;

/** It has no state, so one serves all threads. */
public class ThreadLocalRandom extends Random {
    private static final ThreadLocalRandom ONLY = new ThreadLocalRandom();

    private ThreadLocalRandom() {}

    public static ThreadLocalRandom current() { return ONLY; }

    @Override public void setSeed(long seed) { throw new UnsupportedOperationException(); }
}
