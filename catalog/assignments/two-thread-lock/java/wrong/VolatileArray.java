// fails: No data races
// why: only the reference to the array is volatile, and its elements are plain.
import interleave.Threads;

public class VolatileArray {
    private volatile boolean[] wants = new boolean[2];
    private volatile int victim;

    public void lock() {
        int me = Threads.id();
        wants[me] = true;
        victim = me;
        while (wants[1 - me] && victim == me) Thread.onSpinWait();
    }

    public void unlock() {
        wants[Threads.id()] = false;
    }
}
