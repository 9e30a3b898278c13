// fails: Writers do not starve
// why: a ReentrantLock is unfair by default, so others can take the turnstile first every time.
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UnfairTurnstile {
    /** A waiting writer holds this, so that new readers line up behind it. */
    private final Lock turnstile = new ReentrantLock();
    private final Lock guard = new ReentrantLock(true);
    /** A semaphore, as the reader that gives it back need not be the one that took it. */
    private final Semaphore room = new Semaphore(1, true);
    private int readers;

    public void readLock() {
        turnstile.lock();
        guard.lock();
        try {
            if (++readers == 1) room.acquireUninterruptibly();
        } finally {
            guard.unlock();
            turnstile.unlock();
        }
    }

    public void readUnlock() {
        guard.lock();
        try {
            if (--readers == 0) room.release();
        } finally {
            guard.unlock();
        }
    }

    public void writeLock() {
        turnstile.lock();
        try {
            room.acquireUninterruptibly();
        } finally {
            turnstile.unlock();
        }
    }

    public void writeUnlock() {
        room.release();
    }
}
