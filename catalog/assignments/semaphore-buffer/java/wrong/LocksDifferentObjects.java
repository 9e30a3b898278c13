// fails: One producer and one consumer
// why: put() locks the buffer and take() the list, so both can change the list at once.
import java.util.LinkedList;
import java.util.Queue;
import java.util.concurrent.Semaphore;

public class LocksDifferentObjects {
    private final Semaphore filled = new Semaphore(0);
    private final Semaphore free;
    private final Queue<Integer> items = new LinkedList<>();

    public LocksDifferentObjects(int capacity) {
        free = new Semaphore(capacity);
    }

    public void put(int value) throws InterruptedException {
        free.acquire();
        synchronized (this) {
            items.add(value);
        }
        filled.release();
    }

    public int take() throws InterruptedException {
        filled.acquire();
        int value;
        synchronized (items) {
            value = items.remove();
        }
        free.release();
        return value;
    }
}
