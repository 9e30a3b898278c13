// fails: No deadlock or lost wake-up
// why: notify() may wake a waiter that is not the most urgent, which goes back to sleep.
import java.util.Collections;
import java.util.PriorityQueue;

public class NotifiesOne {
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
        notify();
    }
}
