// fails: A wait times out when its time is over
// why: With less than a millisecond left it calls wait(0), which waits for ever.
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
        long deadline = System.nanoTime() + timeout * 1_000_000;
        while (permits == 0) {
            long left = deadline - System.nanoTime();
            if (left <= 0) return false;
            wait(left / 1_000_000);
        }
        permits--;
        return true;
    }

    public synchronized void release() {
        permits++;
        notify();
    }
}
