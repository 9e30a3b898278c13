// assignment: readers-writer-lock
// expect: full
// why: A writer takes all the permits of a fair semaphore.
import java.util.concurrent.Semaphore;
public class BulkPermitLock {
    private final Semaphore s = new Semaphore(Integer.MAX_VALUE, true);
    public void readLock() throws InterruptedException { s.acquire(); }
    public void readUnlock() { s.release(); }
    public void writeLock() throws InterruptedException { s.acquire(Integer.MAX_VALUE); }
    public void writeUnlock() { s.release(Integer.MAX_VALUE); }
}
