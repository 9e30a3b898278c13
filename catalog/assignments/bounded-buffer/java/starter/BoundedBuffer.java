import java.util.ArrayDeque;
import java.util.Queue;

public class BoundedBuffer {
    private final Queue<Integer> items = new ArrayDeque<>();
    private final int capacity;

    public BoundedBuffer(int capacity) {
        this.capacity = capacity;
    }

    public void put(int value) throws InterruptedException {
        // Wait for room, and add the value.
    }

    public int take() throws InterruptedException {
        // Wait for a value, and remove the oldest.
        return 0;
    }
}
