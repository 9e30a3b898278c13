// fails: No data races
// why: only the reference to the array is volatile, so get() reads a plain element while its owner writes it.
import interleave.Threads;

public class VolatileArray {
    private volatile int[] slots = new int[Threads.count()];

    public void increment() {
        slots[Threads.id()]++;
    }

    public int get() {
        int sum = 0;
        for (int slot : slots) sum += slot;
        return sum;
    }
}
