import java.util.concurrent.atomic.AtomicInteger;

public class RingBuffer<T> {
    private final T[] slots;
    private final AtomicInteger written = new AtomicInteger();
    private final AtomicInteger taken = new AtomicInteger();

    @SuppressWarnings("unchecked")
    public RingBuffer(int capacity) {
        slots = (T[]) new Object[capacity];
    }

    public void put(T value) {
        // Wait for room, fill a slot, and tell the consumer.
    }

    public T take() {
        // Wait for a value, read its slot, and tell the producer.
        return null;
    }
}
