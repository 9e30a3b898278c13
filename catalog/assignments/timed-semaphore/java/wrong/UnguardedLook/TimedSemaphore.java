// fails: No data races
// why: tryAcquire() reads the count outside the monitor, to skip the clock when a permit is free.
public class TimedSemaphore {
    private int permits;

    public TimedSemaphore(int permits) {
        this.permits = permits;
    }

    public synchronized void acquire() throws InterruptedException {
        while (permits == 0) wait();
        permits--;
    }

    public boolean tryAcquire(long timeout) throws InterruptedException {
        return (permits > 0 && take(0)) || take(timeout);
    }

    private synchronized boolean take(long timeout) throws InterruptedException {
        long deadline = System.currentTimeMillis() + timeout;
        while (permits == 0) {
            long left = deadline - System.currentTimeMillis();
            if (left <= 0) return false;
            wait(left);
        }
        permits--;
        return true;
    }

    public synchronized void release() {
        permits++;
        notify();
    }
}
