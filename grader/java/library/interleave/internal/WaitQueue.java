package interleave.internal;

/** A queue of threads in one value, which is 0 when it is empty: see program/wait-queues.ts. Do no arithmetic on one. */
public final class WaitQueue {
    private WaitQueue() {}

    @Operation("queueLength") public static native int length(long queue);
    @Operation("queueFirst") public static native int first(long queue);
    @Operation("queuePosition") public static native int position(long queue, int thread);
    @Operation("queueAdd") public static native long add(long queue, int thread, boolean keepsOrder);
    @Operation("queueRemove") public static native long remove(long queue, int position);

    /** Only a fair lock or semaphore keeps its contenders. The Javadoc promises just an estimate, so the scheduler picks another's. */
    public static int estimate(long contenders, boolean isFair) {
        return isFair ? length(contenders) : Intrinsics.randomInt(Intrinsics.isProgram() ? Launcher.alive() : interleave.Threads.count());
    }
}
