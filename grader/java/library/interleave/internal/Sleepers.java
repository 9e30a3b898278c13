package interleave.internal;

import static interleave.internal.Intrinsics.*;

import interleave.Threads;

/** The threads that wait for a signal, as a WaitQueue in a slot of `holder`. The caller has entered `lock`. */
public final class Sleepers {
    private Sleepers() {}

    /** Gives how the wait ended: see Patience. */
    public static int await(Object lock, Object holder, int slot, boolean keepsOrder, int patience) {
        store(holder, slot, WaitQueue.add(loadLong(holder, slot), Threads.id(), keepsOrder));
        for (;;) {
            Patience.linger(lock, patience, "signal", -1);
            long sleepers = loadLong(holder, slot);
            int position = WaitQueue.position(sleepers, Threads.id());
            if (position < 0) return Patience.SERVED;
            int end = Patience.endOf(patience);
            if (end == 0 && !wakesSpuriously()) continue;
            store(holder, slot, WaitQueue.remove(sleepers, position));
            return end;
        }
    }

    public static void wakeOne(Object holder, int slot, boolean keepsOrder) {
        long sleepers = loadLong(holder, slot);
        if (sleepers > 0) store(holder, slot, WaitQueue.remove(sleepers, keepsOrder ? 0 : pick(WaitQueue.length(sleepers))));
    }
}
