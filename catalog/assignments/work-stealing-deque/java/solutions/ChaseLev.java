import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class ChaseLev {
    private final AtomicIntegerArray tasks;
    private final AtomicInteger top = new AtomicInteger(0);
    private volatile int bottom;

    public ChaseLev(int capacity) {
        tasks = new AtomicIntegerArray(capacity);
    }

    public void push(int task) {
        int next = bottom;
        tasks.set(slotOf(next), task);
        bottom = next + 1;
    }

    public Integer pop() {
        int last = bottom - 1;
        bottom = last;
        int first = top.get();
        if (first < last) return tasks.get(slotOf(last));
        boolean won = first == last && top.compareAndSet(first, first + 1);
        bottom = last + 1;
        return won ? tasks.get(slotOf(last)) : null;
    }

    public Integer steal() {
        while (true) {
            int first = top.get();
            if (first >= bottom) return null;
            int task = tasks.get(slotOf(first));
            if (top.compareAndSet(first, first + 1)) return task;
        }
    }

    private int slotOf(int position) {
        return position % tasks.length();
    }
}
