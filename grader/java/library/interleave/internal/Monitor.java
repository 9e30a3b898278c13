package interleave.internal;

import static interleave.internal.Intrinsics.*;

import interleave.Threads;

/**
 * An object's own lock, in two hidden slots. The first is 0, or 16 times the holder's count of entries plus its id.
 * The second is the queue of those that wait to be notified.
 */
public final class Monitor {
    private static final int ENTRY = 16;

    private Monitor() {}

    public static void enter(Object object) {
        Object lock = lockOf(object);
        Intrinsics.enter(lock);
        int held = loadInt(lock, hiddenSlot(lock, 0));
        if (!isOwn(held)) takeAndLeave(lock, ENTRY + Threads.id());
        else {
            store(lock, hiddenSlot(lock, 0), held + ENTRY);
            leave(lock);
        }
    }

    public static void exit(Object object) {
        Object lock = lockOf(object);
        int held = enterAsOwner(lock);
        store(lock, hiddenSlot(lock, 0), held < 2 * ENTRY ? 0 : held - ENTRY);
        leave(lock);
    }

    public static void await(Object object) {
        Object lock = lockOf(object);
        int held = enterAsOwner(lock), sleepers = hiddenSlot(lock, 1);
        store(lock, hiddenSlot(lock, 0), 0);
        store(lock, sleepers, WaitQueue.add(loadLong(lock, sleepers), Threads.id(), false));
        for (int position; (position = WaitQueue.position(loadLong(lock, sleepers), Threads.id())) >= 0; ) {
            if (wakesSpuriously()) store(lock, sleepers, WaitQueue.remove(loadLong(lock, sleepers), position));
            else {
                park(lock, "signal", -1);
                Intrinsics.enter(lock);
            }
        }
        takeAndLeave(lock, held);
    }

    public static void wake(Object object, boolean all) {
        Object lock = lockOf(object);
        enterAsOwner(lock);
        long sleepers = loadLong(lock, hiddenSlot(lock, 1));
        if (sleepers > 0) store(lock, hiddenSlot(lock, 1), all ? 0 : WaitQueue.remove(sleepers, pick(WaitQueue.length(sleepers))));
        leave(lock);
    }

    private static Object lockOf(Object object) {
        checkNotNull(object);
        if (isInterned(object)) forbid("A boxed value or a literal String is no good as a lock. Use a final field that holds new Object().");
        return object;
    }

    @Operation("checkNotNull") private static native void checkNotNull(Object object);

    private static boolean isOwn(int held) {
        return held != 0 && held % ENTRY == Threads.id();
    }

    private static int enterAsOwner(Object lock) {
        Intrinsics.enter(lock);
        int held = loadInt(lock, hiddenSlot(lock, 0));
        if (isOwn(held)) return held;
        leave(lock);
        throw new IllegalMonitorStateException("current thread is not owner");
    }

    private static void takeAndLeave(Object lock, int held) {
        for (int other; (other = loadInt(lock, hiddenSlot(lock, 0))) != 0; Intrinsics.enter(lock)) park(lock, "mutex", other % ENTRY);
        store(lock, hiddenSlot(lock, 0), held);
        leave(lock);
    }
}
