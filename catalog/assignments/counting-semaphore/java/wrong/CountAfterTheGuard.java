// fails: Permits are counted
// why: acquire() reads the count after it has given up the guard, so the gate can be opened twice for one permit.
import interleave.BinarySemaphore;

public class CountAfterTheGuard {
    private final BinarySemaphore guard = new BinarySemaphore(true);
    /** Open only while there is a permit. */
    private final BinarySemaphore gate;
    private int permits;

    public CountAfterTheGuard(int permits) {
        this.permits = permits;
        gate = new BinarySemaphore(permits > 0);
    }

    public void acquire() {
        gate.acquire();
        guard.acquire();
        permits--;
        guard.release();
        if (permits > 0) gate.release();
    }

    public void release() {
        guard.acquire();
        if (++permits == 1) gate.release();
        guard.release();
    }
}
