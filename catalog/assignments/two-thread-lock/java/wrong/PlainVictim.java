// fails: No data races
// why: victim is not volatile, and both threads write it.
import interleave.Threads;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class PlainVictim {
    private final AtomicIntegerArray wants = new AtomicIntegerArray(2);
    private int victim;

    public void lock() {
        int me = Threads.id();
        wants.set(me, 1);
        victim = me;
        while (wants.get(1 - me) == 1 && victim == me) Thread.onSpinWait();
    }

    public void unlock() {
        wants.set(Threads.id(), 0);
    }
}
