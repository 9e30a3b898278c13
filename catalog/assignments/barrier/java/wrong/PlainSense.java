// fails: No data races
// why: sense is not volatile, and the waiters spin on it while the last thread writes it.
import java.util.concurrent.atomic.AtomicInteger;

public class PlainSense {
    private final int parties;
    private final AtomicInteger arrived = new AtomicInteger(0);
    private final ThreadLocal<Boolean> mySense = ThreadLocal.withInitial(() -> false);
    private boolean sense;

    public PlainSense(int parties) {
        this.parties = parties;
    }

    public void await() {
        boolean target = !mySense.get();
        mySense.set(target);
        if (arrived.incrementAndGet() == parties) {
            arrived.set(0);
            sense = target;
        } else {
            while (sense != target) Thread.onSpinWait();
        }
    }
}
