// fails: One thread gets the lock
// why: compareAndSet compares references, and each boxing of so large a number makes a new Integer.
import interleave.Threads;
import java.util.concurrent.atomic.AtomicReference;

public class BoxedOwner {
    private static final int NOBODY = Integer.MAX_VALUE;

    private final AtomicReference<Integer> owner = new AtomicReference<>(NOBODY);

    public void lock() {
        while (!owner.compareAndSet(NOBODY, Threads.id())) Thread.onSpinWait();
    }

    public void unlock() {
        owner.set(NOBODY);
    }
}
