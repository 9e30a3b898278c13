// fails: Every release counts
// why: two releases that come before either waiter sleeps leave only one wake-up in the binary semaphore.
import interleave.BinarySemaphore;

public class MergedWakeUps {
    private final BinarySemaphore guard = new BinarySemaphore(true);
    private final BinarySemaphore wakeUp = new BinarySemaphore(false);
    /** Below zero, it says how many threads wait. */
    private int count;

    public MergedWakeUps(int permits) {
        count = permits;
    }

    public void acquire() {
        guard.acquire();
        boolean mustWait = --count < 0;
        guard.release();
        if (mustWait) wakeUp.acquire();
    }

    public void release() {
        guard.acquire();
        if (++count <= 0) wakeUp.release();
        guard.release();
    }
}
