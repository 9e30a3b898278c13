// fails: Mutual exclusion without nesting
// why: a woken thread does not look again, so it takes the lock from whoever has it by then.
public class IfInsteadOfWhile {
    private Thread owner;
    private int holds;

    public synchronized void lock() throws InterruptedException {
        Thread me = Thread.currentThread();
        if (owner != null && owner != me) wait();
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
