// fails: Right at full size
// why: the count of holds wraps round after 127.
public class ByteOfHolds {
    private Thread owner;
    private byte holds;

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

    public synchronized int holdCount() {
        return owner == Thread.currentThread() ? holds : 0;
    }
}
