import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class WorkStealingDeque {
    private final AtomicIntegerArray tasks;
    private final AtomicInteger top = new AtomicInteger(0);
    private volatile int bottom;

    public WorkStealingDeque(int capacity) {
        tasks = new AtomicIntegerArray(capacity);
    }

    public void push(int task) {
        // Add the task at the bottom.
    }

    public Integer pop() {
        // Remove the task at the bottom, and return it.
        return null;
    }

    public Integer steal() {
        // Remove the task at the top, and return it.
        return null;
    }
}
