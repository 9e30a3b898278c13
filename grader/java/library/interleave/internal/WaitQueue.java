package interleave.internal;

/** A queue of threads in one number, as in TypeScript's wait-queue.ts: a hexadecimal digit for each, the front lowest. */
public final class WaitQueue {
    private WaitQueue() {}

    public static int length(long queue) {
        int length = 0;
        for (long rest = queue; rest > 0; rest = (rest - rest % 16) / 16) length++;
        return length;
    }

    /** Only a fair lock or semaphore keeps its contenders. The Javadoc promises just an estimate, so the scheduler picks another's. */
    public static int estimate(long contenders, boolean isFair) {
        return isFair ? length(contenders) : Intrinsics.randomInt(interleave.Threads.count());
    }

    public static int first(long queue) {
        return (int) (queue % 16) - 1;
    }

    public static int position(long queue, int thread) {
        int position = 0;
        for (long rest = queue; rest > 0; rest = (rest - rest % 16) / 16, position++)
            if (rest % 16 == thread + 1) return position;
        return -1;
    }

    /** Where the order of arrival does not matter, the queue is kept sorted, so that equal states look equal. */
    public static long add(long queue, int thread, boolean keepsOrder) {
        long scale = 1, rest = queue;
        for (; rest > 0 && (keepsOrder || rest % 16 <= thread); rest = (rest - rest % 16) / 16) scale *= 16;
        return queue % scale + (rest * 16 + thread + 1) * scale;
    }

    public static long remove(long queue, int position) {
        long scale = 1;
        for (int left = position; left > 0; left--) scale *= 16;
        return queue % scale + (queue - queue % (scale * 16)) / 16;
    }
}
