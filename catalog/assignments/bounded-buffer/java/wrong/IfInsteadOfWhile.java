// fails: One producer and one consumer
// why: a woken thread does not check again, so it can overfill the buffer or take from an empty one.
import java.util.ArrayDeque;
import java.util.Queue;

public class IfInsteadOfWhile {
    private final Queue<Integer> items = new ArrayDeque<>();
    private final int capacity;

    public IfInsteadOfWhile(int capacity) {
        this.capacity = capacity;
    }

    public synchronized void put(int value) throws InterruptedException {
        if (items.size() == capacity) wait();
        items.add(value);
        notifyAll();
    }

    public synchronized int take() throws InterruptedException {
        if (items.isEmpty()) wait();
        notifyAll();
        return items.remove();
    }
}
