// assignment: spin-lock
// expect: full
// why: It backs off by watching the clock, for a random time that doubles up to a cap.
import java.util.concurrent.atomic.AtomicBoolean;

public class ClockedDelayLock {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
        for (long limit = 100; held.getAndSet(true); limit = Math.min(2 * limit, 10_000)) {
            long end = System.nanoTime() + (long) (Math.random() * limit);
            while (System.nanoTime() < end) Thread.onSpinWait();
        }
    }

    public void unlock() { held.set(false); }
}
