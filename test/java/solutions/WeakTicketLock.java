// assignment: weak-spin-lock
// expect: full
// why: AtomicInteger has no weak getAndIncrement, so a loop draws the ticket.
import java.util.concurrent.atomic.AtomicInteger;

class SpinLock {
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger serving = new AtomicInteger();

    public void lock() {
        int ticket;
        do {
            ticket = next.getOpaque();
        } while (next.compareAndExchangeAcquire(ticket, ticket + 1) != ticket);
        while (serving.getAcquire() != ticket) Thread.onSpinWait();
    }

    public void unlock() {
        serving.lazySet(serving.getOpaque() + 1);
    }
}
