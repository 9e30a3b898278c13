public class Monitor {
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

    public synchronized boolean isDone() {
        return result != null;
    }
}
