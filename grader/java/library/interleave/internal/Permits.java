package interleave.internal;

import static interleave.internal.Intrinsics.*;
import static interleave.internal.Patience.*;

import interleave.Threads;

/** What both kinds of semaphore are built on. */
public abstract class Permits {
    protected final boolean isFair;
    @Guarded protected int permits;
    /** A WaitQueue. Used only when fair. */
    @Guarded private long contenders;

    protected Permits(int permits, boolean isFair) {
        this.permits = permits;
        this.isFair = isFair;
    }

    /** Gives how the wait ended: see Patience. */
    protected final int take(int count, int patience) {
        if (count < 0) throw new IllegalArgumentException();
        enter(this);
        if (isFair) contenders = WaitQueue.add(contenders, Threads.id(), true);
        int end = isInterrupted(patience) ? INTERRUPTED : SERVED;
        while (end == SERVED && mustWait(count)) {
            linger(this, patience, "permit", -1);
            if (mustWait(count)) end = endOf(patience);
        }
        if (isFair) contenders = WaitQueue.remove(contenders, WaitQueue.position(contenders, Threads.id()));
        if (end == SERVED) permits -= count;
        leave(this);
        return end;
    }

    private boolean mustWait(int count) {
        return permits < count || isFair && WaitQueue.position(contenders, Threads.id()) > 0;
    }

    protected final int countContenders() {
        step(this);
        return WaitQueue.estimate(contenders, isFair);
    }

    /** It barges, even when the semaphore is fair. */
    protected final boolean takeIfFree(int count) {
        if (count < 0) throw new IllegalArgumentException();
        enter(this);
        boolean isFree = permits >= count;
        if (isFree) permits -= count;
        leave(this);
        return isFree;
    }
}
