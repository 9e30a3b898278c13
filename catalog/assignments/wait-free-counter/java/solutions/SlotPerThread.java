import interleave.Threads;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class SlotPerThread {
    private final AtomicIntegerArray slots = new AtomicIntegerArray(Threads.count());

    public void increment() {
        int me = Threads.id();
        slots.set(me, slots.get(me) + 1);
    }

    /** The total only grows, and by one at a time, so any sum read here was the total at some moment of the call. */
    public int get() {
        int sum = 0;
        for (int slot = 0; slot < slots.length(); slot++) sum += slots.get(slot);
        return sum;
    }
}
