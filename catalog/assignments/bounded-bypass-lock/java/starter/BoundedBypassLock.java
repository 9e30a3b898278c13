import java.util.concurrent.atomic.AtomicBoolean;

public class BoundedBypassLock {
    private final AtomicBoolean held = new AtomicBoolean();

    public BoundedBypassLock(int threads) {}

    public void lock() {
        // Spin until the lock is yours.
    }

    public void unlock() {
        // Let another thread have it, and pass over none for long.
    }
}
