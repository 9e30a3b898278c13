package java.util.concurrent;

import static interleave.internal.Intrinsics.*;
import static interleave.internal.Patience.*;

import interleave.internal.*;

@Uses("Semaphore")
public class Semaphore extends Permits {
    public Semaphore(int permits) { this(permits, false); }
    public Semaphore(int permits, boolean isFair) { super(permits, isFair); }

    @Uses("Semaphore.acquire") public void acquire() throws InterruptedException { wasServed(take(1, INTERRUPTIBLE)); }
    @Uses("Semaphore.acquire") public void acquire(int count) throws InterruptedException { wasServed(take(count, INTERRUPTIBLE)); }
    @Uses("Semaphore.acquire") public void acquireUninterruptibly() { take(1, ENDLESS); }
    @Uses("Semaphore.acquire") public void acquireUninterruptibly(int count) { take(count, ENDLESS); }
    @Uses("Semaphore.tryAcquire") public boolean tryAcquire() { return takeIfFree(1); }
    @Uses("Semaphore.tryAcquire") public boolean tryAcquire(int count) { return takeIfFree(count); }
    @Uses("Semaphore.release") public void release() { give(1); }
    @Uses("Semaphore.release") public void release(int count) { give(count); }

    @Uses("Semaphore.tryAcquire")
    public boolean tryAcquire(long time, TimeUnit unit) throws InterruptedException { return takeInTime(1, unit); }

    @Uses("Semaphore.tryAcquire")
    public boolean tryAcquire(int count, long time, TimeUnit unit) throws InterruptedException { return takeInTime(count, unit); }

    @Uses("Semaphore.tryAcquire")
    public int availablePermits() {
        step(this);
        return permits;
    }

    @Uses("Semaphore.tryAcquire")
    public int drainPermits() {
        enter(this);
        int drained = permits;
        permits = 0;
        leave(this);
        return drained;
    }

    public boolean isFair() { return isFair; }
    @Uses("Semaphore.tryAcquire") public final int getQueueLength() { return countContenders(); }
    @Uses("Semaphore.tryAcquire") public final boolean hasQueuedThreads() { return countContenders() > 0; }

    private boolean takeInTime(int count, TimeUnit unit) throws InterruptedException {
        checkNotNull(unit);
        return wasServed(take(count, INTERRUPTIBLE | TIMED));
    }

    private void give(int count) {
        if (count < 0) throw new IllegalArgumentException();
        enter(this);
        boolean overflows = permits + count < permits;
        if (!overflows) permits += count;
        leave(this);
        if (overflows) throw new Error("Maximum permit count exceeded");
    }
}
