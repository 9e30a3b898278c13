// fails: No data races
// why: holdCount() is not synchronized, so it reads the owner while another thread writes it.
public class UnguardedCount {
    private Thread owner;
    private int holds;

    public synchronized void lock() throws InterruptedException {
        Thread me = Thread.currentThread();
        while (owner != null && owner != me) wait();
        owner = me;
        holds++;
    }

    public synchronized void unlock() {
        if (--holds == 0) {
            owner = null;
            notify();
        }
    }

    public int holdCount() {
        return owner == Thread.currentThread() ? holds : 0;
    }
}
