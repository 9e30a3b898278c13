// fails: The lock protects plain data
// why: the next holder sees that the lock is free, but not what was written under it.
import java.util.concurrent.atomic.AtomicBoolean;

public class SpinLock {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
        while (!held.weakCompareAndSetAcquire(false, true)) Thread.onSpinWait();
    }

    public void unlock() {
        held.setOpaque(false);
    }
}
