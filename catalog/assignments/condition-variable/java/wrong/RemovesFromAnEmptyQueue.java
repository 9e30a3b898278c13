// fails: One thread locks and signals
// why: unlike poll(), remove() throws when nobody waits.
import java.util.LinkedList;
import java.util.Queue;
import java.util.concurrent.Semaphore;

public class RemovesFromAnEmptyQueue {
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
        Semaphore wakeUp = waiters.remove();
        if (wakeUp != null) wakeUp.release();
    }

    public void signalAll() {
        while (!waiters.isEmpty()) signal();
    }
}
