package interleave;

import java.util.concurrent.Semaphore;

/** A semaphore that holds at most one permit. Any thread may release it, and a release while it is available is lost. */
public final class BinarySemaphore {
    private final Semaphore permit;

    public BinarySemaphore(boolean isAvailable) { this(isAvailable, false); }

    /** A fair one serves waiting threads in the order in which they came. */
    public BinarySemaphore(boolean isAvailable, boolean isFair) { permit = new Semaphore(isAvailable ? 1 : 0, isFair); }

    /** Sleeps until the permit is available, and takes it. */
    public void acquire() { permit.acquireUninterruptibly(); }

    public boolean tryAcquire() { return permit.tryAcquire(); }

    public synchronized void release() {
        if (permit.availablePermits() == 0) permit.release();
    }
}
