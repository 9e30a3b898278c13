// fails: No deadlock or lost wake-up
// why: unlike wait(), Thread.sleep() keeps the lock, so nobody can release.
public class SleepsWithTheLock {
    private int permits;

    public SleepsWithTheLock(int permits) {
        this.permits = permits;
    }

    public synchronized void acquire() throws InterruptedException {
        while (permits == 0) Thread.sleep(10);
        permits--;
    }

    public synchronized void release() {
        permits++;
    }
}
