// fails: No seq_cst
// why: it is correct, but every access has the strongest ordering.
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
        int position = written.get();
        while (position - taken.get() == slots.length) Thread.onSpinWait();
        slots[position % slots.length] = value;
        written.set(position + 1);
    }

    public T take() {
        int position = taken.get();
        while (written.get() == position) Thread.onSpinWait();
        T value = slots[position % slots.length];
        taken.set(position + 1);
        return value;
    }
}
