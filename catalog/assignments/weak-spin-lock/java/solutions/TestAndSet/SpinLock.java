import java.util.concurrent.atomic.AtomicBoolean;

public class SpinLock {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
        while (!held.weakCompareAndSetAcquire(false, true)) Thread.onSpinWait();
    }

    public void unlock() {
        held.setRelease(false);
    }
}
