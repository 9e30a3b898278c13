package java.util.concurrent;

import static interleave.internal.Intrinsics.*;
import static interleave.internal.Patience.*;

import interleave.internal.*;

/** One that has no parent. */
@ForPrograms @ReadyMade
public class Phaser {
    private static final int MAX_PARTIES = 65_535;

    /** Negative once it has terminated. */
    @Guarded private int phase;
    @Guarded private int parties, arrived;
    /** The last party has arrived, and is in a subclass's onAdvance. */
    @Guarded private boolean isAdvancing;

    public Phaser() { this(0); }

    public Phaser(int parties) {
        if (parties < 0 || parties > MAX_PARTIES) throw new IllegalArgumentException("Illegal number of parties");
        this.parties = parties;
    }

    protected boolean onAdvance(int phase, int parties) { return parties == 0; }

    public int register() { return bulkRegister(1); }
    public int arrive() { return arrive(false); }
    public int arriveAndDeregister() { return arrive(true); }
    public int arriveAndAwaitAdvance() { return awaitAdvance(arrive(false)); }

    public int bulkRegister(int count) {
        if (count < 0) throw new IllegalArgumentException();
        enter(this);
        while (isAdvancing && phase >= 0) linger(this, ENDLESS, "signal", -1);
        int now = phase;
        if (now >= 0) parties += count;
        leave(this);
        return now;
    }

    private int arrive(boolean leaves) {
        enter(this);
        int now = phase;
        boolean isExpected = arrived < parties;
        if (now >= 0 && isExpected) {
            if (leaves) parties--;
            else arrived++;
            if (arrived == parties) advance(now);
        }
        leave(this);
        if (now >= 0 && !isExpected) throw new IllegalStateException("Attempted arrival of unregistered party");
        return now;
    }

    private void advance(int from) {
        boolean ends = parties == 0;
        if (classOf(this) != Phaser.class) {
            isAdvancing = true;
            leave(this);
            ends = onAdvance(from, parties);
            enter(this);
            isAdvancing = false;
        }
        if (phase < 0) return;
        arrived = 0;
        phase = from + 1 & Integer.MAX_VALUE | (ends ? Integer.MIN_VALUE : 0);
    }

    public int awaitAdvance(int from) {
        if (from < 0) return from;
        awaitOther(from, ENDLESS);
        return phase;
    }

    public int awaitAdvanceInterruptibly(int from) throws InterruptedException {
        if (from < 0) return from;
        wasServed(awaitOther(from, INTERRUPTIBLE));
        return phase;
    }

    public int awaitAdvanceInterruptibly(int from, long time, TimeUnit unit) throws InterruptedException, TimeoutException {
        if (from < 0) return from;
        if (!wasServed(awaitOther(from, INTERRUPTIBLE | TIMED))) throw new TimeoutException();
        return phase;
    }

    private int awaitOther(int from, int patience) {
        enter(this);
        int end = phase == from && isInterrupted(patience) ? INTERRUPTED : SERVED;
        while (end == SERVED && phase == from) {
            linger(this, patience, "signal", -1);
            if (phase == from) end = endOf(patience);
        }
        leave(this);
        return end;
    }

    public void forceTermination() {
        enter(this);
        phase |= Integer.MIN_VALUE;
        leave(this);
    }

    public final int getPhase() { return seen().phase; }
    public boolean isTerminated() { return getPhase() < 0; }
    public int getRegisteredParties() { return seen().parties; }
    public int getArrivedParties() { return seen().arrived; }

    public int getUnarrivedParties() {
        enter(this);
        int missing = parties - arrived;
        leave(this);
        return missing;
    }

    private Phaser seen() {
        step(this);
        return this;
    }
}
