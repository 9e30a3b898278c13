import java.util.concurrent.atomic.AtomicBoolean;

public class SpinLock {
    private final AtomicBoolean held = new AtomicBoolean(false);

    public SpinLock(int threads) {}

    public void lock() {
        // Wait until the lock is free, and take it.
    }

    public void unlock() {
        // Let another thread have it.
    }
}
