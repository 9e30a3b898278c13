import interleave.BinarySemaphore;

public class Gate {
    private final BinarySemaphore guard = new BinarySemaphore(true);
    /** Open only while there is a permit. */
    private final BinarySemaphore gate;
    private int permits;

    public Gate(int permits) {
        this.permits = permits;
        gate = new BinarySemaphore(permits > 0);
    }

    public void acquire() {
        gate.acquire();
        guard.acquire();
        if (--permits > 0) gate.release();
        guard.release();
    }

    public void release() {
        guard.acquire();
        if (++permits == 1) gate.release();
        guard.release();
    }
}
