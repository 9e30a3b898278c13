// assignment: fair-lock
// expect: full
// why: Tickets are longs, and a thread's delay is in proportion to its place in the line.
import java.util.concurrent.atomic.AtomicLong;

public class ProportionalTicketLock {
    private final AtomicLong next = new AtomicLong();
    private volatile long serving;

    public void lock() {
        long ticket = next.getAndIncrement();
        for (long ahead; (ahead = ticket - serving) != 0; )
            for (int i = 0; i < Math.min(ahead * 1_000_000, 50_000_000); i++) Thread.onSpinWait();
    }

    public void unlock() { serving++; }
}
