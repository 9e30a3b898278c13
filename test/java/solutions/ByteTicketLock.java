// assignment: fair-lock
// expect: less
// why: Only the serving number is a byte, so the 129th lock() hangs.
import java.util.concurrent.atomic.AtomicInteger;

public class ByteTicketLock {
    private final AtomicInteger next = new AtomicInteger();
    private volatile byte serving;

    public void lock() {
        int ticket = next.getAndIncrement();
        while (serving != ticket) Thread.onSpinWait();
    }

    public void unlock() { serving++; }
}
