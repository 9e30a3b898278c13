// fails: One thread gets the lock
// why: Above 127, boxing a number twice gives two objects, and != compares those.
import java.util.Collections;
import java.util.PriorityQueue;

public class BoxesTwice {
    private final PriorityQueue<Integer> waiting = new PriorityQueue<>(Collections.reverseOrder());
    private boolean held;

    public synchronized void lock(int priority) throws InterruptedException {
        Integer mine = priority;
        waiting.add(priority);
        while (held || mine != waiting.peek()) wait();
        waiting.poll();
        held = true;
    }

    public synchronized void unlock() {
        held = false;
        notifyAll();
    }
}
