// fails: No hang at full size
// why: != compares Integers as references, and equal ones are the same object only up to 127.
import java.util.concurrent.atomic.AtomicInteger;

public class BoxedTickets {
    private final AtomicInteger nextTicket = new AtomicInteger(0);
    private volatile Integer serving = 0;

    public void lock() {
        Integer ticket = nextTicket.getAndIncrement();
        while (serving != ticket) Thread.onSpinWait();
    }

    public void unlock() {
        // Only the holder writes it, so the increment need not be atomic.
        serving++;
    }
}
