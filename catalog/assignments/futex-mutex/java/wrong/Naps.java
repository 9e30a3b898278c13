// fails: Waiting threads sleep
// why: a waiter wakes by itself to try again, so it polls for as long as the lock is held.
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

public class Naps {
    private final AtomicBoolean held = new AtomicBoolean(false);

    public void lock() {
        while (held.getAndSet(true)) LockSupport.parkNanos(1_000);
    }

    public void unlock() {
        held.set(false);
    }
}
