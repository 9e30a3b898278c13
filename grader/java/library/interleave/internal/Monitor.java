package interleave.internal;

import static interleave.internal.Intrinsics.*;

import interleave.Threads;

/**
 * An object's own lock, in two hidden slots. The first is 0, or 1024 times the holder's count of entries plus its id.
 * The second is the queue of those that wait to be notified.
 */
public final class Monitor {
    private static final int ENTRY = 1024;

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

    public static void await(Object object, int patience) throws InterruptedException {
        Object lock = lockOf(object);
        int held = enterAsOwner(lock), end = Patience.INTERRUPTED;
        if (Interrupts.take()) leave(lock);
        else {
            store(lock, hiddenSlot(lock, 0), 0);
            end = Sleepers.await(lock, lock, hiddenSlot(lock, 1), false, patience);
            takeAndLeave(lock, held);
        }
        Patience.wasServed(end);
    }

    public static void wake(Object object, boolean all) {
        Object lock = lockOf(object);
        enterAsOwner(lock);
        if (all) store(lock, hiddenSlot(lock, 1), 0);
        else Sleepers.wakeOne(lock, hiddenSlot(lock, 1), false);
        leave(lock);
    }

    public static boolean isHeld(Object object) {
        Object lock = lockOf(object);
        Intrinsics.enter(lock);
        int held = loadInt(lock, hiddenSlot(lock, 0));
        leave(lock);
        return isOwn(held);
    }

    /** For a caller that has entered the object. */
    @ForPrograms
    static boolean isHeldWithin(Object lock) {
        return isOwn(swapUnordered(lock, hiddenSlot(lock, 0), 0, 0));
    }

    /** Enters the object at a moment when no thread holds its monitor. */
    @ForPrograms
    static void enterWhenFree(Object lock) {
        Intrinsics.enter(lock);
        for (int other; (other = loadInt(lock, hiddenSlot(lock, 0))) != 0; Intrinsics.enter(lock)) park(lock, "mutex", other % ENTRY);
    }

    private static Object lockOf(Object object) {
        checkNotNull(object);
        return StandIn.of(object);
    }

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
        for (int other; (other = loadInt(lock, hiddenSlot(lock, 0))) != 0; Intrinsics.enter(lock)) {
            if (watchesStates()) Life.noteWaiting(Life.BLOCKED);
            park(lock, "mutex", other % ENTRY);
        }
        store(lock, hiddenSlot(lock, 0), held);
        leave(lock);
    }
}
