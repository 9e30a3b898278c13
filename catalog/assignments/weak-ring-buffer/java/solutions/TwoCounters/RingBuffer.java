import java.util.concurrent.atomic.AtomicInteger;

/** Each counter has one writer, whose own reads of it need no ordering. */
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
        taken.setRelease(position + 1);
        return value;
    }
}
