// fails: No data races
// why: isDone() is not synchronized, and the field that it reads is not volatile.
public class UnguardedLook {
    /** Null until the future is complete. */
    private Integer result;

    public synchronized boolean complete(int value) {
        if (result != null) return false;
        result = value;
        notifyAll();
        return true;
    }

    public synchronized int get() throws InterruptedException {
        while (result == null) wait();
        return result;
    }

    public boolean isDone() {
        return result != null;
    }
}
