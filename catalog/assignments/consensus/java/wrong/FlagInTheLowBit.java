// fails: Any proposals from any threads
// why: the shift that makes room for the flag overflows an int, and loses the top bit of the value.
import java.util.concurrent.atomic.AtomicInteger;

public class FlagInTheLowBit {
    private final AtomicInteger decision = new AtomicInteger(0);

    public int decide(int value) {
        decision.compareAndSet(0, value << 1 | 1);
        return decision.get() >> 1;
    }
}
