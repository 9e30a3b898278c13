// fails: Objects are handed over
// why: nothing orders the consumer's read of a slot before the producer's next write to it.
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
        int position = written.getPlain();
        while (position - taken.getAcquire() == slots.length) Thread.onSpinWait();
        slots[position % slots.length] = value;
        written.setRelease(position + 1);
    }

    public T take() {
        int position = taken.getPlain();
        while (written.getAcquire() == position) Thread.onSpinWait();
        T value = slots[position % slots.length];
        taken.setOpaque(position + 1);
        return value;
    }
}
