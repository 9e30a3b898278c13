// fails: A passage costs the same for any number of threads
// why: all waiters watch one counter, so each fetches it again at every release.
import java.util.concurrent.atomic.AtomicInteger;

public class Ticket {
    private final AtomicInteger nextTicket = new AtomicInteger(0);
    private volatile int serving;

    public void lock() {
        int ticket = nextTicket.getAndIncrement();
        while (serving != ticket) Thread.onSpinWait();
    }

    public void unlock() {
        // Only the holder writes it, so the increment need not be atomic.
        serving++;
    }
}
