// assignment: n-thread-lock
// expect: less
// why: Its labels are times, and it takes them to be distinct.
import java.util.concurrent.atomic.*;
import interleave.Threads;
public class ClockBakery {
    private final AtomicLongArray label; private final AtomicIntegerArray state; private final int n;
    public ClockBakery(int n) { this.n = n; label = new AtomicLongArray(n); state = new AtomicIntegerArray(n); }
    public void lock() {
        int me = Threads.id(); state.set(me, 1); long t = System.nanoTime(); label.set(me, t); state.set(me, 2);
        for (int k = 0; k < n; k++) { if (k == me) continue; while (state.get(k) == 1) {} while (state.get(k) == 2 && (label.get(k) < t || label.get(k) == t && k < me)) {} }
    }
    public void unlock() { state.set(Threads.id(), 0); }
}
