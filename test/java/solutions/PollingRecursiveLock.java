// assignment: reentrant-lock
// expect: full
// why: It tries under the monitor, and sleeps between tries.
public class PollingRecursiveLock {
    private Thread owner;
    private int holds;

    private synchronized boolean tryLock() {
        if (owner != null && owner != Thread.currentThread()) return false;
        owner = Thread.currentThread();
        holds++;
        return true;
    }

    public void lock() throws InterruptedException { while (!tryLock()) Thread.sleep(5); }
    public synchronized void unlock() { if (--holds == 0) owner = null; }
    public synchronized int holdCount() { return owner == Thread.currentThread() ? holds : 0; }
}
