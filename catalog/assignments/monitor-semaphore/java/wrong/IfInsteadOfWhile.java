// fails: One permit admits one thread
// why: a woken thread does not look again, so it takes a permit that another thread has taken first.
public class IfInsteadOfWhile {
    private int permits;

    public IfInsteadOfWhile(int permits) {
        this.permits = permits;
    }

    public synchronized void acquire() throws InterruptedException {
        if (permits == 0) wait();
        permits--;
    }

    public synchronized void release() {
        permits++;
        notify();
    }
}
