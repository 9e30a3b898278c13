// fails: No deadlock
// why: a thread sleeps on a semaphore while it holds the monitor that its waker needs.
import java.util.LinkedList;
import java.util.Queue;
import java.util.concurrent.Semaphore;

public class SynchronizedMethods {
    private final Semaphore filled = new Semaphore(0);
    private final Semaphore free;
    private final Queue<Integer> items = new LinkedList<>();

    public SynchronizedMethods(int capacity) {
        free = new Semaphore(capacity);
    }

    public synchronized void put(int value) throws InterruptedException {
        free.acquire();
        items.add(value);
        filled.release();
    }

    public synchronized int take() throws InterruptedException {
        filled.acquire();
        int value = items.remove();
        free.release();
        return value;
    }
}
