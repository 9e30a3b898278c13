import interleave.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

/** Stores each thread's priority, and hands a lock straight to its next holder. Equals go in order of arrival. */
public class Donation {
    private static class Contender {
        final Semaphore turn = new Semaphore(0);
        final List<Lock> held = new ArrayList<>();
        final int base;
        int effective;
        Lock wanted;

        Contender(int base) {
            this.base = base;
            effective = base;
        }
    }

    private static class Lock {
        final List<Contender> waiters = new ArrayList<>();
        Contender holder;
    }

    private final Lock[] locks;
    private final Contender[] threads;

    public Donation(int count, int[] priorities) {
        locks = new Lock[count];
        threads = new Contender[priorities.length];
        for (int id = 0; id < count; id++) locks[id] = new Lock();
        for (int thread = 0; thread < threads.length; thread++) threads[thread] = new Contender(priorities[thread]);
    }

    public void lock(int id) {
        Contender me = threads[Threads.id()];
        Lock lock = locks[id];
        synchronized (this) {
            if (lock.holder == null) {
                give(lock, me);
            } else {
                me.wanted = lock;
                lock.waiters.add(me);
                for (Lock link = lock; link != null; link = link.holder.wanted) {
                    link.holder.effective = Math.max(link.holder.effective, me.effective);
                }
            }
        }
        me.turn.acquireUninterruptibly();
    }

    public synchronized void unlock(int id) {
        Contender me = threads[Threads.id()];
        Lock lock = locks[id];
        lock.holder = null;
        me.held.remove(lock);
        me.effective = me.base;
        for (Lock kept : me.held) {
            for (Contender waiter : kept.waiters) me.effective = Math.max(me.effective, waiter.effective);
        }
        // The most urgent waiter has nothing to inherit from the rest.
        Contender next = null;
        for (Contender waiter : lock.waiters) {
            if (next == null || waiter.effective > next.effective) next = waiter;
        }
        if (next == null) return;
        lock.waiters.remove(next);
        next.wanted = null;
        give(lock, next);
    }

    public synchronized int priorityOf(int thread) {
        return threads[thread].effective;
    }

    private void give(Lock lock, Contender thread) {
        lock.holder = thread;
        thread.held.add(lock);
        thread.turn.release();
    }
}
