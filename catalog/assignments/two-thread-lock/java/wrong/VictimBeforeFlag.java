// fails: Mutual exclusion
// why: a thread that has given way but not yet raised its flag lets the other in, and then follows it.
import interleave.Threads;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class VictimBeforeFlag {
    private final AtomicIntegerArray wants = new AtomicIntegerArray(2);
    private volatile int victim;

    public void lock() {
        int me = Threads.id();
        victim = me;
        wants.set(me, 1);
        while (wants.get(1 - me) == 1 && victim == me) Thread.onSpinWait();
    }

    public void unlock() {
        wants.set(Threads.id(), 0);
    }
}
