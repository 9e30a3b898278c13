import java.util.ArrayDeque;
import java.util.Queue;

public class OneCondition {
    private final Queue<Integer> items = new ArrayDeque<>();
    private final int capacity;

    public OneCondition(int capacity) {
        this.capacity = capacity;
    }

    public synchronized void put(int value) throws InterruptedException {
        while (items.size() == capacity) wait();
        items.add(value);
        notifyAll();
    }

    public synchronized int take() throws InterruptedException {
        while (items.isEmpty()) wait();
        notifyAll();
        return items.remove();
    }
}
