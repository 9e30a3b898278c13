// assignment: weak-spin-lock
// expect: less
// why: A LongAdder stands in for the volatile counter that hands the lock over.
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;

class SpinLock {
    private final AtomicInteger next = new AtomicInteger();
    private final LongAdder serving = new LongAdder();

    public void lock() {
        int ticket;
        do {
            ticket = next.getOpaque();
        } while (!next.weakCompareAndSetPlain(ticket, ticket + 1));
        while (serving.sum() != ticket) Thread.onSpinWait();
    }

    public void unlock() {
        serving.increment();
    }
}
