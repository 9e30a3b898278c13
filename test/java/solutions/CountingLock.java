// assignment: spin-lock
// expect: full
// why: Statistics count every failed try in a long, and the holder keeps the longest wait.
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

public class CountingLock {
    private final AtomicBoolean held = new AtomicBoolean();
    private final AtomicLong failures = new AtomicLong();
    private long longest;
    private int entries;

    public void lock() {
        long tries = 0;
        while (held.getAndSet(true)) {
            failures.incrementAndGet();
            tries++;
        }
        longest = Math.max(longest, tries);
        entries++;
    }

    public void unlock() { held.set(false); }
}
