// assignment: readers-writer-lock
// expect: less
// why: Its semaphore is fair, but tryAcquire() barges.
import java.util.concurrent.Semaphore;
public class BargingReaders {
    private final Semaphore s = new Semaphore(12, true);
    public void readLock() throws InterruptedException { if (!s.tryAcquire()) s.acquire(); }
    public void readUnlock() { s.release(); }
    public void writeLock() throws InterruptedException { s.acquire(12); }
    public void writeUnlock() { s.release(12); }
}
