// fails: The most urgent waiter goes first
// why: A PriorityQueue gives its smallest element first.
import java.util.PriorityQueue;

public class SmallestFirst {
    private final PriorityQueue<Integer> waiting = new PriorityQueue<>();
    private boolean held;

    public synchronized void lock(int priority) throws InterruptedException {
        waiting.add(priority);
        while (held || priority > waiting.peek()) wait();
        waiting.poll();
        held = true;
    }

    public synchronized void unlock() {
        held = false;
        notifyAll();
    }
}
