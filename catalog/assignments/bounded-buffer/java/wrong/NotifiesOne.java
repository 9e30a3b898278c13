// fails: No deadlock or lost wake-up
// why: notify() can wake a thread of the wrong kind, and then everyone sleeps.
import java.util.ArrayDeque;
import java.util.Queue;

public class NotifiesOne {
    private final Queue<Integer> items = new ArrayDeque<>();
    private final int capacity;

    public NotifiesOne(int capacity) {
        this.capacity = capacity;
    }

    public synchronized void put(int value) throws InterruptedException {
        while (items.size() == capacity) wait();
        items.add(value);
        notify();
    }

    public synchronized int take() throws InterruptedException {
        while (items.isEmpty()) wait();
        notify();
        return items.remove();
    }
}
