/** Any thread may take a free permit. A waiter looks for one before it looks at the clock, so it wastes no signal. */
public class TimedSemaphore {
    private int permits;

    public TimedSemaphore(int permits) {
        this.permits = permits;
    }

    public synchronized void acquire() throws InterruptedException {
        while (permits == 0) wait();
        permits--;
    }

    public synchronized boolean tryAcquire(long timeout) throws InterruptedException {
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
