public class RecursiveLock {
    public RecursiveLock(int threads) {}

    public void lock() throws InterruptedException {
        // Take the lock, or one more hold on it.
    }

    public void unlock() {
        // Give up one hold.
    }

    public int holdCount() {
        // Count the holds of the calling thread.
        return 0;
    }
}
