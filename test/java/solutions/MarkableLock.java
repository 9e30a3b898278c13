// assignment: weak-spin-lock
// expect: less
// why: AtomicMarkableReference does its volatile accesses for it.
import java.util.concurrent.atomic.AtomicMarkableReference;

class SpinLock {
    private final AtomicMarkableReference<Object> held = new AtomicMarkableReference<>(null, false);

    public void lock() {
        while (!held.compareAndSet(null, null, false, true)) Thread.onSpinWait();
    }

    public void unlock() {
        held.set(null, false);
    }
}
