package interleave.internal;

import static interleave.internal.Intrinsics.*;

import interleave.Threads;

/** The interrupt flags of a scenario's threads. They are not in Thread, so that code that only waits needs no such objects. */
public final class Interrupts {
    /** A bit for each thread. */
    @Guarded private static int flags;

    private Interrupts() {}

    public static void raise(int thread) {
        enter(Interrupts.class);
        change(thread, true);
        leave(Interrupts.class);
    }

    /** None of these is a step. */
    public static boolean isRaised(int thread) {
        return flags != 0 && (flags >> thread & 1) != 0;
    }

    public static boolean isOwnRaised() {
        return isProgram() ? Life.hasInterrupt(Launcher.current()) : isRaised(Threads.id());
    }

    public static boolean take() {
        if (isProgram()) return Life.takeInterrupt(Launcher.current());
        boolean wasRaised = isRaised(Threads.id());
        if (wasRaised) change(Threads.id(), false);
        return wasRaised;
    }

    private static void change(int thread, boolean raises) {
        for (;;) {
            int old = flags;
            if (compareAndSwap(Interrupts.class, slot("flags"), old, raises ? old | 1 << thread : old & ~(1 << thread))) return;
        }
    }
}
