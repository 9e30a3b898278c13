import java.util.concurrent.Semaphore;

public class SemaphoreBuffer {
    private final int[] slots;
    private final Semaphore filled = new Semaphore(0);

    public SemaphoreBuffer(int capacity) {
        slots = new int[capacity];
    }

    public void put(int value) throws InterruptedException {
        // Wait for room, and add the value.
    }

    public int take() throws InterruptedException {
        // Wait for a value, and remove the oldest.
        return 0;
    }
}
