// assignment: barrier
// expect: full
// why: The last to arrive interrupts the others, which sleep.
import java.util.*;
public class InterruptBarrier {
    private final int parties; private final List<Thread> waiting = new ArrayList<>();
    public InterruptBarrier(int parties) { this.parties = parties; }
    public void await() {
        synchronized (this) {
            if (waiting.size() == parties - 1) { waiting.forEach(Thread::interrupt); waiting.clear(); return; }
            waiting.add(Thread.currentThread());
        }
        try { while (true) Thread.sleep(1000); } catch (InterruptedException woken) {}
    }
}
