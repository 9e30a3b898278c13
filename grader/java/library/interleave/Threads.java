package interleave;

import interleave.internal.Intrinsics;
import interleave.internal.Operation;

public final class Threads {
    private Threads() {}

    @Operation("threadId") public static native int id();

    @Operation("threadCount") public static native int count();

    public static void work(int ticks) {
        if (Intrinsics.countsWork()) Intrinsics.spendTicks(ticks);
        else Intrinsics.pause();
    }
}
