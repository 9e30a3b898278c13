public class InheritingLocks {
    private final int[] priorities;

    public InheritingLocks(int count, int[] priorities) {
        this.priorities = priorities;
    }

    public void lock(int id) throws InterruptedException {
        // Sleep until the lock is free and no thread that waits for it is more urgent, and take it.
    }

    public void unlock(int id) {
        // Let the most urgent waiter have it.
    }

    public int priorityOf(int thread) {
        // Count what the thread has inherited, too.
        return priorities[thread];
    }
}
