// fails: Increments are wait-free
// why: updateAndGet is a loop round compareAndSet, in which one thread can lose every time.
import java.util.concurrent.atomic.AtomicInteger;

public class UpdateAndGet {
    private final AtomicInteger count = new AtomicInteger(0);

    public void increment() {
        count.updateAndGet(old -> old + 1);
    }

    public int get() {
        return count.get();
    }
}
