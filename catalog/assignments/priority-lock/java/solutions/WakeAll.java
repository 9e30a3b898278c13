import java.util.Collections;
import java.util.PriorityQueue;

/** Each waiter decides for itself. Among equals, whichever runs first wins, even a newcomer. */
public class WakeAll {
    private final PriorityQueue<Integer> waiting = new PriorityQueue<>(Collections.reverseOrder());
    private boolean held;

    public synchronized void lock(int priority) throws InterruptedException {
        waiting.add(priority);
        while (held || priority < waiting.peek()) wait();
        waiting.poll();
        held = true;
    }

    public synchronized void unlock() {
        held = false;
        notifyAll();
    }
}
