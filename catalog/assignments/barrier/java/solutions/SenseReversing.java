import java.util.concurrent.atomic.AtomicInteger;

public class SenseReversing {
    private final int parties;
    private final AtomicInteger arrived = new AtomicInteger(0);
    private final ThreadLocal<Boolean> mySense = ThreadLocal.withInitial(() -> false);
    private volatile boolean sense;

    public SenseReversing(int parties) {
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
