// fails: Calls return on one thread
// why: an array's equals() compares references, so no two passes ever agree.
import interleave.Threads;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class ArrayEquals {
    private final AtomicIntegerArray slots;

    public ArrayEquals(int threads) {
        slots = new AtomicIntegerArray(threads);
    }

    public void update(int value) {
        slots.set(Threads.id(), value);
    }

    public int[] scan() {
        while (true) {
            int[] values = collect();
            if (values.equals(collect())) return values;
        }
    }

    private int[] collect() {
        int[] values = new int[slots.length()];
        for (int slot = 0; slot < values.length; slot++) values[slot] = slots.get(slot);
        return values;
    }
}
