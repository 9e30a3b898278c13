import java.util.concurrent.Semaphore;

public class Monitor {
    private final Semaphore entry = new Semaphore(1);

    public void lock() throws InterruptedException {
        // Wait until the lock is free, and take it.
    }

    public void unlock() {
        // Let another thread have it.
    }

    public void await() throws InterruptedException {
        // Give up the lock, sleep until signalled, and take the lock again.
    }

    public void signal() throws InterruptedException {
        // Wake one waiter, if there is one.
    }

    public void signalAll() throws InterruptedException {
        // Wake every waiter.
    }
}
