// fails: Priority passes along a chain
// why: A waiter lends its base priority, and not what it has inherited.
import interleave.Threads;
import java.util.Arrays;

public class LendsItsBase {
    private static final int NONE = -1;

    private final int[] priorities;
    private final int[] holders;
    /** By thread: the lock that it waits for. */
    private final int[] wanted;

    public LendsItsBase(int count, int[] priorities) {
        this.priorities = priorities;
        holders = new int[count];
        wanted = new int[priorities.length];
        Arrays.fill(holders, NONE);
        Arrays.fill(wanted, NONE);
    }

    public synchronized void lock(int id) throws InterruptedException {
        int me = Threads.id();
        wanted[me] = id;
        // This loan can change who is first for a free lock further down the chain.
        if (holders[id] != NONE) notifyAll();
        while (holders[id] != NONE || isOutranked(me, id)) wait();
        wanted[me] = NONE;
        holders[id] = me;
    }

    public synchronized void unlock(int id) {
        holders[id] = NONE;
        notifyAll();
    }

    public synchronized int priorityOf(int thread) {
        return effective(thread);
    }

    private boolean isOutranked(int me, int id) {
        for (int other = 0; other < wanted.length; other++) {
            if (other != me && wanted[other] == id && effective(other) > effective(me)) return true;
        }
        return false;
    }

    private int effective(int thread) {
        int priority = priorities[thread];
        for (int other = 0; other < wanted.length; other++) {
            int id = wanted[other];
            if (id != NONE && holders[id] == thread) priority = Math.max(priority, priorities[other]);
        }
        return priority;
    }
}
