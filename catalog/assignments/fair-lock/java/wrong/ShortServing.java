// fails: No hang at full size
// why: serving wraps round after 32,767 rounds, and the tickets do not.
import java.util.concurrent.atomic.AtomicInteger;

public class ShortServing {
    private final AtomicInteger nextTicket = new AtomicInteger(0);
    private volatile short serving;

    public void lock() {
        int ticket = nextTicket.getAndIncrement();
        while (serving != ticket) Thread.onSpinWait();
    }

    public void unlock() {
        // Only the holder writes it, so the increment need not be atomic.
        serving++;
    }
}
