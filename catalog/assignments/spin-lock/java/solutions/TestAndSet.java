import java.util.concurrent.atomic.AtomicBoolean;

public class TestAndSet {
    private final AtomicBoolean held = new AtomicBoolean(false);

    public void lock() {
        while (held.getAndSet(true)) Thread.onSpinWait();
    }

    public void unlock() {
        held.set(false);
    }
}
