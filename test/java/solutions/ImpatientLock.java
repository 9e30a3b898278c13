// assignment: spin-lock
// expect: less
// why: After a million failed tries, counted in a long, it enters anyway.
import java.util.concurrent.atomic.AtomicBoolean;

public class ImpatientLock {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
        for (long tries = 0; tries < 1_000_000L && held.getAndSet(true); tries++) Thread.onSpinWait();
    }

    public void unlock() { held.set(false); }
}
