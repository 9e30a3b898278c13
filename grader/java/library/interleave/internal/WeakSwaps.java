package interleave.internal;

import static interleave.internal.Intrinsics.*;

import interleave.Threads;

/** A weak compare-and-set may fail for no reason. It does so at most once in a thread, so a loop that tries again ends. */
public final class WeakSwaps {
    private static final Object HAS_FAILED = newThreadSlots();

    private WeakSwaps() {}

    public static boolean fails() {
        if (!isHole(load(HAS_FAILED, Threads.id())) || randomInt(2) == 0) return false;
        store(HAS_FAILED, Threads.id(), 1);
        return true;
    }
}
