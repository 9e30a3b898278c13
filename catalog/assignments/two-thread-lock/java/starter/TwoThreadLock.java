import interleave.Threads;
import java.util.concurrent.atomic.AtomicBoolean;

public class TwoThreadLock {
    private final AtomicBoolean[] wants = {new AtomicBoolean(false), new AtomicBoolean(false)};

    public void lock() {
        int me = Threads.id();
        // Wait until the other thread is outside, and sure to stay there.
    }

    public void unlock() {
        // Let the other thread have it.
    }
}
