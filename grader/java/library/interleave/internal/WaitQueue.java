package interleave.internal;

/** A queue of threads in one value, which is 0 when it is empty: see program/wait-queues.ts. Do no arithmetic on one. */
public final class WaitQueue {
    private WaitQueue() {}

    @Native("queue.length") public static native int length(long queue);
    @Native("queue.first") public static native int first(long queue);
    @Native("queue.position") public static native int position(long queue, int thread);
    @Native("queue.add") public static native long add(long queue, int thread, boolean keepsOrder);
    @Native("queue.remove") public static native long remove(long queue, int position);

    /** Only a fair lock or semaphore keeps its contenders. The Javadoc promises just an estimate, so the scheduler picks another's. */
    public static int estimate(long contenders, boolean isFair) {
        return isFair ? length(contenders) : Intrinsics.randomInt(Intrinsics.isProgram() ? Launcher.alive() : interleave.Threads.count());
    }
}
