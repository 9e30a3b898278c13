package java.util.concurrent.locks;

import static interleave.internal.Intrinsics.*;
import static interleave.internal.Patience.*;

import interleave.Threads;
import interleave.internal.*;
import java.util.concurrent.TimeUnit;

@Uses("Mutex")
public class ReentrantLock implements Lock {
    private static final int NOBODY = -1;

    private final boolean isFair;
    @Guarded private int owner = NOBODY;
    @Guarded private int holds;
    /** A WaitQueue. Used only when fair. */
    @Guarded private long contenders;

    public ReentrantLock() { this(false); }
    public ReentrantLock(boolean isFair) { this.isFair = isFair; }

    @Uses("Mutex.lock") @Override
    public void lock() { acquire(ENDLESS); }

    @Uses("Mutex.lock") @Override
    public void lockInterruptibly() throws InterruptedException { wasServed(acquire(INTERRUPTIBLE)); }

    @Uses("Mutex.tryLock") @Override
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
        checkNotNull(unit);
        return wasServed(acquire(INTERRUPTIBLE | TIMED));
    }

    /** It barges, even when the lock is fair. */
    @Uses("Mutex.tryLock") @Override
    public boolean tryLock() {
        enter(this);
        boolean isFree = owner == NOBODY || owner == Threads.id();
        if (isFree) hold(holds + 1);
        leave(this);
        return isFree;
    }

    @Uses("Mutex.unlock") @Override
    public void unlock() {
        enterAsOwner();
        if (--holds == 0) owner = NOBODY;
        leave(this);
    }

    @Uses("Mutex.newCondition") @Override
    public Condition newCondition() { return new LockCondition(); }

    public final boolean isFair() { return isFair; }
    public boolean isHeldByCurrentThread() { return getHoldCount() > 0; }

    public int getHoldCount() {
        enter(this);
        int own = owner == Threads.id() ? holds : 0;
        leave(this);
        return own;
    }

    public boolean isLocked() {
        step(this);
        return owner != NOBODY;
    }

    public final boolean hasQueuedThreads() { return getQueueLength() > 0; }

    public final int getQueueLength() {
        step(this);
        return WaitQueue.estimate(contenders, isFair);
    }

    @Uses("Mutex.newCondition")
    public boolean hasWaiters(Condition condition) { return getWaitQueueLength(condition) > 0; }

    @Uses("Mutex.newCondition")
    public int getWaitQueueLength(Condition condition) {
        checkNotNull(condition);
        if (!(condition instanceof LockCondition own) || own.lock() != this) throw new IllegalArgumentException("not owner");
        enterAsOwner();
        int length = WaitQueue.length(own.sleepers);
        leave(this);
        return length;
    }

    private int acquire(int patience) {
        enter(this);
        int end = SERVED;
        if (isInterrupted(patience)) end = INTERRUPTED;
        else if (owner == Threads.id()) holds++;
        else end = take(1, patience);
        leave(this);
        return end;
    }

    private int take(int count, int patience) {
        if (isFair && WaitQueue.position(contenders, Threads.id()) < 0) contenders = WaitQueue.add(contenders, Threads.id(), true);
        int end = SERVED;
        while (end == SERVED && mustWait()) {
            linger(this, patience, "mutex", owner);
            if (mustWait()) end = endOf(patience);
        }
        if (isFair) contenders = WaitQueue.remove(contenders, WaitQueue.position(contenders, Threads.id()));
        if (end == SERVED) hold(count);
        return end;
    }

    private boolean mustWait() {
        return owner != NOBODY || isFair && WaitQueue.position(contenders, Threads.id()) > 0;
    }

    private void hold(int count) {
        owner = Threads.id();
        holds = count;
    }

    private void enterAsOwner() {
        enter(this);
        if (owner == Threads.id()) return;
        leave(this);
        throw new IllegalMonitorStateException();
    }

    /** Entering the lock guards it, so that releasing and going to sleep are one step. It signals in order of arrival. */
    private final class LockCondition implements Condition {
        @Guarded long sleepers;

        ReentrantLock lock() { return ReentrantLock.this; }

        @Uses("Condition.wait") @Override
        public void await() throws InterruptedException { wasServed(sleep(INTERRUPTIBLE)); }

        @Uses("Condition.wait") @Override
        public void awaitUninterruptibly() { sleep(ENDLESS); }

        @Uses("Condition.wait") @Override
        public boolean await(long time, TimeUnit unit) throws InterruptedException {
            checkNotNull(unit);
            return wasServed(sleep(INTERRUPTIBLE | TIMED)) && time > 0;
        }

        @Uses("Condition.wait") @Override
        public long awaitNanos(long nanoseconds) throws InterruptedException {
            return wasServed(sleep(INTERRUPTIBLE | TIMED)) || nanoseconds < 0 ? nanoseconds : 0;
        }

        @ForPrograms @Uses("Condition.wait") @Override
        public boolean awaitUntil(java.util.Date deadline) throws InterruptedException { return wasServed(sleep(INTERRUPTIBLE | TIMED)); }

        @Uses("Condition.signal") @Override
        public void signal() {
            enterAsOwner();
            long queue = sleepers;
            if (queue > 0) {
                sleepers = WaitQueue.remove(queue, 0);
                transfer(WaitQueue.first(queue));
            }
            leave(lock());
        }

        @Uses("Condition.signalAll") @Override
        public void signalAll() {
            enterAsOwner();
            for (long queue = sleepers; isFair && queue > 0; queue = WaitQueue.remove(queue, 0)) transfer(WaitQueue.first(queue));
            sleepers = 0;
            leave(lock());
        }

        /** A fair lock goes to signalled threads in the order in which they waited, and before any that comes later. */
        private void transfer(int thread) {
            if (isFair) contenders = WaitQueue.add(contenders, thread, true);
        }

        private int sleep(int patience) {
            enterAsOwner();
            int end = INTERRUPTED;
            if (!isInterrupted(patience)) {
                int count = holds;
                owner = NOBODY;
                holds = 0;
                end = Sleepers.await(lock(), this, slot("sleepers"), true, patience);
                take(count, ENDLESS);
            }
            leave(lock());
            return end;
        }
    }
}
