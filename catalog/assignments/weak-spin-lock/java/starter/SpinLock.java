import java.util.concurrent.atomic.AtomicBoolean;

public class SpinLock {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
        // Spin until this thread has taken the lock.
    }

    public void unlock() {
        // Hand the lock over, and with it all that this thread has written.
    }
}
