// fails: Of two threads, one is passed at most once
// why: The holder looks only at threads with higher numbers, so the last one never hands the lock over.
import interleave.Threads;
import java.util.concurrent.atomic.AtomicBoolean;

public class DoesNotWrapRound {
    private final AtomicBoolean held = new AtomicBoolean();
    private final AtomicBoolean[] waiting;

    public DoesNotWrapRound(int threads) {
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
        for (int next = Threads.id() + 1; next < waiting.length; next++) {
            if (waiting[next].get()) {
                waiting[next].set(false);
                return;
            }
        }
        held.set(false);
    }
}
