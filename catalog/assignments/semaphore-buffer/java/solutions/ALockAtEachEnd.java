import java.util.concurrent.Semaphore;

public class ALockAtEachEnd {
    private final Semaphore producers = new Semaphore(1);
    private final Semaphore consumers = new Semaphore(1);
    private final Semaphore filled = new Semaphore(0);
    private final Semaphore free;
    private final int[] slots;
    private int head;
    private int tail;

    public ALockAtEachEnd(int capacity) {
        free = new Semaphore(capacity);
        slots = new int[capacity];
    }

    public void put(int value) throws InterruptedException {
        free.acquire();
        producers.acquireUninterruptibly();
        slots[tail] = value;
        tail = (tail + 1) % slots.length;
        producers.release();
        filled.release();
    }

    public int take() throws InterruptedException {
        filled.acquire();
        consumers.acquireUninterruptibly();
        int value = slots[head];
        head = (head + 1) % slots.length;
        consumers.release();
        free.release();
        return value;
    }
}
