import interleave.BinarySemaphore;

public class CountingSemaphore {
    private final BinarySemaphore guard = new BinarySemaphore(true);
    private int permits;

    public CountingSemaphore(int permits) {
        this.permits = permits;
    }

    public void acquire() {
        // Wait for a permit, and take it.
    }

    public void release() {
        // Add a permit.
    }
}
