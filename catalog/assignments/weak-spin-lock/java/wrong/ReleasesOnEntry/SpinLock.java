// fails: The lock protects plain data
// why: the compare-and-set that takes the lock releases, where it has to acquire.
import java.util.concurrent.atomic.AtomicBoolean;

public class SpinLock {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
        while (!held.weakCompareAndSetRelease(false, true)) Thread.onSpinWait();
    }

    public void unlock() {
        held.setRelease(false);
    }
}
