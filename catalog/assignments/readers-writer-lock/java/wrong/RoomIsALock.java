// fails: A writer is alone
// why: a ReentrantLock stays with the first reader, who can leave and come back as a writer while others still read.
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class RoomIsALock {
    /** A waiting writer holds this, so that new readers line up behind it. */
    private final Lock turnstile = new ReentrantLock(true);
    private final Lock guard = new ReentrantLock(true);
    private final Lock room = new ReentrantLock(true);
    private int readers;

    public void readLock() {
        turnstile.lock();
        guard.lock();
        try {
            if (++readers == 1) room.lock();
        } finally {
            guard.unlock();
            turnstile.unlock();
        }
    }

    public void readUnlock() {
        guard.lock();
        try {
            if (--readers == 0) room.unlock();
        } finally {
            guard.unlock();
        }
    }

    public void writeLock() {
        turnstile.lock();
        try {
            room.lock();
        } finally {
            turnstile.unlock();
        }
    }

    public void writeUnlock() {
        room.unlock();
    }
}
