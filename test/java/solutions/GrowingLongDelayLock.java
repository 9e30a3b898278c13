// assignment: spin-lock
// expect: full
// why: The delay is a long that grows for ever, and its loop calls a helper.
import java.util.concurrent.atomic.AtomicBoolean;

public class GrowingLongDelayLock {
    private final AtomicBoolean held = new AtomicBoolean();

    private void relax() { Thread.onSpinWait(); }

    public void lock() {
        long delay = 5_000_000;
        while (held.getAndSet(true)) {
            for (long i = 0; i < delay; i++) relax();
            delay += 1000;
        }
    }

    public void unlock() { held.set(false); }
}
