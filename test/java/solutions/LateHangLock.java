// assignment: spin-lock
// expect: less
// why: After one long delay, the sixth miss spins for ever.
import java.util.concurrent.atomic.AtomicBoolean;

public class LateHangLock {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
        for (int misses = 1; held.getAndSet(true); misses++) {
            if (misses == 1) for (int i = 0; i < 700_000; i++);
            while (misses == 6);
        }
    }

    public void unlock() { held.set(false); }
}
