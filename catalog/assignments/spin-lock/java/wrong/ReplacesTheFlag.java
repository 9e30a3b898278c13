// fails: No data races
// why: the flag is atomic, but the field that holds it is plain, and unlock() writes that.
import java.util.concurrent.atomic.AtomicBoolean;

public class ReplacesTheFlag {
    private AtomicBoolean held = new AtomicBoolean(false);

    public void lock() {
        while (held.getAndSet(true)) Thread.onSpinWait();
    }

    public void unlock() {
        held = new AtomicBoolean(false);
    }
}
