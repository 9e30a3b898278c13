import interleave.Threads;
import java.util.concurrent.atomic.AtomicBoolean;

/** The holder hands the lock to the next waiter round the circle, and frees it only if it finds none. */
public class RoundRobin {
    private final AtomicBoolean held = new AtomicBoolean();
    private final AtomicBoolean[] waiting;

    public RoundRobin(int threads) {
        waiting = new AtomicBoolean[threads];
        for (int thread = 0; thread < threads; thread++) waiting[thread] = new AtomicBoolean();
    }

    public void lock() {
        int me = Threads.id();
        waiting[me].set(true);
        while (waiting[me].get() && held.getAndSet(true)) Thread.onSpinWait();
        waiting[me].set(false);
    }

    public void unlock() {
        for (int distance = 1; distance < waiting.length; distance++) {
            int next = (Threads.id() + distance) % waiting.length;
            if (waiting[next].get()) {
                waiting[next].set(false);
                return;
            }
        }
        held.set(false);
    }
}
