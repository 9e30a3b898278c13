// fails: Waiting causes no traffic
// why: a compareAndSet that fails still takes the line away from the other waiters.
import java.util.concurrent.atomic.AtomicBoolean;

public class SpinsBySwapping {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
        while (!held.compareAndSet(false, true)) Thread.onSpinWait();
    }

    public void unlock() {
        held.set(false);
    }
}
