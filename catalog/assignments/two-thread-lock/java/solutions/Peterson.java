import interleave.Threads;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class Peterson {
    private final AtomicIntegerArray wants = new AtomicIntegerArray(2);
    private volatile int victim;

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
