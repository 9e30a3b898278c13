package java.util.concurrent.locks;

import static interleave.internal.Intrinsics.*;
import static interleave.internal.Patience.*;

import interleave.Threads;
import interleave.internal.*;
import java.util.concurrent.TimeUnit;

/** When fair, it serves threads in the order of their arrival. Otherwise any that may enter can win. */
@ReadyMade
public class ReentrantReadWriteLock implements ReadWriteLock {
    private static final int NOBODY = -1;

    private final boolean isFair;
    private final ReadLock readLock = new ReadLock(this);
    private final WriteLock writeLock = new WriteLock(this);
    /** By thread. */
    private final Object readHolds = newAtomicSlots(threadCapacity());
    @Guarded private int readers, writer = NOBODY, writeHolds;
    /** A WaitQueue. Used only when fair. */
    @Guarded private long contenders;

    public ReentrantReadWriteLock() { this(false); }
    public ReentrantReadWriteLock(boolean isFair) { this.isFair = isFair; }

    @Override public ReadLock readLock() { return readLock; }
    @Override public WriteLock writeLock() { return writeLock; }
    public final boolean isFair() { return isFair; }
    public int getReadHoldCount() { return loadInt(readHolds, Threads.id()); }
    public boolean isWriteLockedByCurrentThread() { return writer == Threads.id(); }
    public int getWriteHoldCount() { return isWriteLockedByCurrentThread() ? writeHolds : 0; }

    public int getReadLockCount() {
        step(this);
        return readers;
    }

    public boolean isWriteLocked() {
        step(this);
        return writer != NOBODY;
    }

    private boolean isFree(boolean writes) {
        return writer == Threads.id() || writer == NOBODY && (!writes || readers == 0);
    }

    private boolean mustWait(boolean writes, boolean queues) {
        return !isFree(writes) || queues && WaitQueue.position(contenders, Threads.id()) > 0;
    }

    private int acquire(boolean writes, int patience) {
        enter(this);
        boolean queues = isFair && writer != Threads.id() && (writes || getReadHoldCount() == 0);
        if (queues) contenders = WaitQueue.add(contenders, Threads.id(), true);
        int end = isInterrupted(patience) ? INTERRUPTED : SERVED;
        while (end == SERVED && mustWait(writes, queues)) {
            linger(this, patience, "mutex", writer);
            if (mustWait(writes, queues)) end = endOf(patience);
        }
        if (queues) contenders = WaitQueue.remove(contenders, WaitQueue.position(contenders, Threads.id()));
        if (end == SERVED) count(writes, 1);
        leave(this);
        return end;
    }

    private boolean barge(boolean writes) {
        enter(this);
        boolean isFree = isFree(writes);
        if (isFree) count(writes, 1);
        leave(this);
        return isFree;
    }

    private void release(boolean writes) {
        enter(this);
        boolean holds = writes ? writer == Threads.id() : getReadHoldCount() > 0;
        if (holds) count(writes, -1);
        leave(this);
        if (!holds) throw new IllegalMonitorStateException();
    }

    private void count(boolean writes, int change) {
        if (writes) writer = (writeHolds += change) > 0 ? Threads.id() : NOBODY;
        else {
            readers += change;
            store(readHolds, Threads.id(), getReadHoldCount() + change);
        }
    }

    private abstract static class Side implements Lock {
        private final ReentrantReadWriteLock both;
        private final boolean writes;

        Side(ReentrantReadWriteLock both, boolean writes) {
            this.both = both;
            this.writes = writes;
        }

        @Override public void lock() { both.acquire(writes, ENDLESS); }
        @Override public void lockInterruptibly() throws InterruptedException { wasServed(both.acquire(writes, INTERRUPTIBLE)); }
        @Override public boolean tryLock() { return both.barge(writes); }
        @Override public void unlock() { both.release(writes); }

        @Override
        public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
            return wasServed(both.acquire(writes, INTERRUPTIBLE | TIMED));
        }

        @Override
        public Condition newCondition() {
            if (writes) forbid("A write lock's newCondition() is not supported. Use a ReentrantLock.");
            throw new UnsupportedOperationException();
        }
    }

    public static class ReadLock extends Side {
        protected ReadLock(ReentrantReadWriteLock both) { super(both, false); }
    }

    public static class WriteLock extends Side {
        protected WriteLock(ReentrantReadWriteLock both) { super(both, true); }
    }
}
