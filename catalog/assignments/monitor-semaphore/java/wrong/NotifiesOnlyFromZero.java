// fails: Every release counts
// why: the second of two quick releases wakes nobody, so a thread sleeps while a permit is free.
public class NotifiesOnlyFromZero {
    private int permits;

    public NotifiesOnlyFromZero(int permits) {
        this.permits = permits;
    }

    public synchronized void acquire() throws InterruptedException {
        while (permits == 0) wait();
        permits--;
    }

    public synchronized void release() {
        if (++permits == 1) notify();
    }
}
