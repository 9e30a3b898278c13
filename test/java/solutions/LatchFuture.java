// assignment: future
// expect: less
// why: A loser can return before the winner has opened the latch.
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
public class LatchFuture {
    private final AtomicBoolean won = new AtomicBoolean(); private final CountDownLatch done = new CountDownLatch(1); private int value;
    public boolean complete(int v) { if (won.getAndSet(true)) return false; value = v; done.countDown(); return true; }
    public int get() throws InterruptedException { done.await(); return value; }
    public boolean isDone() { return done.getCount() == 0; }
}
