// assignment: reentrant-lock
// expect: less
// why: Its counts are Integers that are compared with ==, so it is never freed after 128 holds.
public class BoxedCountLock {
    private Thread owner; private Integer locks = 0, unlocks = 0;
    public synchronized void lock() throws InterruptedException { while (owner != null && owner != Thread.currentThread()) wait(); owner = Thread.currentThread(); locks++; }
    public synchronized void unlock() { unlocks++; if (locks == unlocks) { owner = null; locks = unlocks = 0; notify(); } }
    public synchronized int holdCount() { return owner == Thread.currentThread() ? locks - unlocks : 0; }
}
