// assignment: spin-lock
// expect: full
// why: A back-off object counts down in two nested loops, one round more each time.
import java.util.concurrent.atomic.AtomicBoolean;

class Backoff {
    private int rounds = 1;

    void pause() {
        int outer = rounds++;
        do {
            int inner = 1000;
            while (inner != 0) {
                Thread.yield();
                inner--;
            }
        } while (--outer > 0);
    }
}

public class HelperBackoffLock {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
        Backoff backoff = new Backoff();
        while (!held.compareAndSet(false, true)) backoff.pause();
    }

    public void unlock() { held.set(false); }
}
