import java.util.concurrent.atomic.AtomicReference;

public class CompareAndSet {
    private final AtomicReference<Integer> decision = new AtomicReference<>();

    public int decide(int value) {
        decision.compareAndSet(null, value);
        return decision.get();
    }
}
