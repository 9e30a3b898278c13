public class PriorityLock {
    public void lock(int priority) throws InterruptedException {
        // Sleep until the lock is free and no waiting thread is more urgent, and take it.
    }

    public void unlock() {
        // Let the most urgent waiter have it.
    }
}
