import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicBoolean;

/** Test-and-test-and-set. A failed attempt orders nothing: only the winner pays for a fence. */
public class SpinLock {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
        while (held.getOpaque() || !held.weakCompareAndSetPlain(false, true)) Thread.onSpinWait();
        VarHandle.acquireFence();
    }

    public void unlock() {
        VarHandle.releaseFence();
        held.setOpaque(false);
    }
}
