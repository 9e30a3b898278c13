public class FairLock {
    public FairLock(int threads) {}

    public void lock() {
        // Take a place in the line, and wait to reach its front.
    }

    public void unlock() {
        // Let the next in line have it.
    }
}
