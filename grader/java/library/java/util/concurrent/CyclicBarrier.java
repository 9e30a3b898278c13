package java.util.concurrent;

import interleave.internal.ReadyMade;
import java.util.concurrent.locks.*;

@ReadyMade
public class CyclicBarrier {
    /** The threads that will leave together. */
    private static final class Round {
        int arrived;
        boolean isOver, isBroken;
    }

    private static final int TIMED_OUT = -1;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition ended = lock.newCondition();
    private final int parties;
    private final Runnable action;
    private Round round = new Round();

    public CyclicBarrier(int parties) { this(parties, null); }

    public CyclicBarrier(int parties, Runnable action) {
        if (parties <= 0) throw new IllegalArgumentException();
        this.parties = parties;
        this.action = action;
    }

    public int getParties() { return parties; }
    public int await() throws InterruptedException, BrokenBarrierException { return arrive(false); }

    public int await(long time, TimeUnit unit) throws InterruptedException, BrokenBarrierException, TimeoutException {
        int index = arrive(true);
        if (index == TIMED_OUT) throw new TimeoutException();
        return index;
    }

    public int getNumberWaiting() {
        lock.lock();
        int waiting = round.isOver ? 0 : round.arrived;
        lock.unlock();
        return waiting;
    }

    public boolean isBroken() {
        lock.lock();
        boolean isBroken = round.isBroken;
        lock.unlock();
        return isBroken;
    }

    public void reset() {
        lock.lock();
        end(round, true);
        round = new Round();
        lock.unlock();
    }

    private int arrive(boolean isTimed) throws InterruptedException, BrokenBarrierException {
        lock.lock();
        Round own = round;
        try {
            if (own.isBroken) throw new BrokenBarrierException();
            if (Thread.interrupted()) throw new InterruptedException();
            int index = parties - ++own.arrived;
            if (index == 0) {
                if (action != null) action.run();
                end(own, false);
                round = new Round();
            }
            while (!own.isOver) if (!waitFor(own, isTimed)) return TIMED_OUT;
            if (own.isBroken) throw new BrokenBarrierException();
            return index;
        } finally {
            // Whoever leaves early, for any reason, breaks the barrier.
            end(own, true);
            lock.unlock();
        }
    }

    /** False after a time-out. An interrupt that comes too late is kept for later. */
    private boolean waitFor(Round own, boolean isTimed) throws InterruptedException {
        try {
            if (isTimed) return ended.awaitNanos(1) > 0 || own.isOver;
            ended.await();
        } catch (InterruptedException interrupt) {
            if (!own.isOver) throw interrupt;
            Thread.currentThread().interrupt();
        }
        return true;
    }

    private void end(Round own, boolean breaks) {
        if (own.isOver) return;
        own.isOver = true;
        own.isBroken = breaks;
        ended.signalAll();
    }
}
