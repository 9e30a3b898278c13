public class CountingSemaphore {
    private int permits;

    public CountingSemaphore(int permits) {
        this.permits = permits;
    }

    public void acquire() throws InterruptedException {
        // Wait for a permit, and take it.
    }

    public void release() {
        // Add a permit.
    }
}
