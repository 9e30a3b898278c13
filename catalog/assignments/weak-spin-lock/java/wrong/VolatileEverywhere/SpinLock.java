// fails: No seq_cst
// why: it is correct, but every access has the strongest ordering.
import java.util.concurrent.atomic.AtomicBoolean;

public class SpinLock {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
        while (!held.compareAndSet(false, true)) Thread.onSpinWait();
    }

    public void unlock() {
        held.set(false);
    }
}
