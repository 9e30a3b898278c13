public class LocalSpinLock {
    public LocalSpinLock(int threads) {}

    public void lock() {
        // Join the line, and spin on a place that no other waiter watches.
    }

    public void unlock() {
        // Tell the next in line, and nobody else.
    }
}
