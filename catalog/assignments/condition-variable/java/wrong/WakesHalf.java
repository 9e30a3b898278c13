// fails: signalAll() wakes every waiter
// why: the loop counts up while the queue shrinks, so it stops halfway.
import java.util.LinkedList;
import java.util.Queue;
import java.util.concurrent.Semaphore;

public class WakesHalf {
    private final Semaphore entry = new Semaphore(1);
    private final Queue<Semaphore> waiters = new LinkedList<>();

    public void lock() {
        entry.acquireUninterruptibly();
    }

    public void unlock() {
        entry.release();
    }

    public void await() {
        Semaphore wakeUp = new Semaphore(0);
        waiters.add(wakeUp);
        unlock();
        wakeUp.acquireUninterruptibly();
        lock();
    }

    public void signal() {
        Semaphore wakeUp = waiters.poll();
        if (wakeUp != null) wakeUp.release();
    }

    public void signalAll() {
        for (int woken = 0; woken < waiters.size(); woken++) signal();
    }
}
