// fails: Every waiter wakes
// why: notify() wakes only one of several waiters.
public class NotifiesOne {
    /** Null until the future is complete. */
    private Integer result;

    public synchronized boolean complete(int value) {
        if (result != null) return false;
        result = value;
        notify();
        return true;
    }

    public synchronized int get() throws InterruptedException {
        while (result == null) wait();
        return result;
    }

    public synchronized boolean isDone() {
        return result != null;
    }
}
