// assignment: futex-mutex
// expect: full
// why: It spins for a microsecond, and then parks with a time-out as a precaution.
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.LockSupport;
import interleave.Threads;
public class SpinThenPark {
    private final AtomicBoolean held = new AtomicBoolean();
    private final AtomicReferenceArray<Thread> waiting;
    public SpinThenPark(int n) { waiting = new AtomicReferenceArray<>(n); }
    public void lock() {
        long deadline = System.nanoTime() + 1000;
        do { if (held.compareAndSet(false, true)) return; } while (System.nanoTime() - deadline < 0);
        waiting.set(Threads.id(), Thread.currentThread());
        while (!held.compareAndSet(false, true)) LockSupport.parkNanos(this, 1_000_000);
        waiting.set(Threads.id(), null);
    }
    public void unlock() {
        held.set(false);
        for (int i = 0; i < waiting.length(); i++) { Thread t = waiting.get(i); if (t != null) { LockSupport.unpark(t); return; } }
    }
}
