package interleave;

import interleave.internal.Operation;

public final class Threads {
    private Threads() {}

    @Operation("threadId") public static native int id();

    @Operation("threadCount") public static native int count();
}
