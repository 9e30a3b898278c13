// fails: A wait times out when its time is over
// why: With exactly no time left it calls wait(0), which waits for ever.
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
            if (left < 0) return false;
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
