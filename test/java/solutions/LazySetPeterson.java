// assignment: two-thread-lock
// expect: zero
// why: lazySet lets the later read overtake the write, and is not among the methods allowed.
import java.util.concurrent.atomic.*;
import interleave.Threads;
public class LazySetPeterson {
    private final AtomicIntegerArray flag = new AtomicIntegerArray(2); private final AtomicInteger victim = new AtomicInteger();
    public void lock() { int i = Threads.id(); flag.lazySet(i, 1); victim.lazySet(i); while (flag.get(1 - i) == 1 && victim.get() == i) {} }
    public void unlock() { flag.set(Threads.id(), 0); }
}
