// fails: No hang at full size
// why: compareAndSet compares references, and once the top is past 127 each boxing of it makes a new Integer.
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;

public class BoxedTop {
    private final AtomicIntegerArray tasks;
    private final AtomicReference<Integer> top = new AtomicReference<>(0);
    private volatile int bottom;

    public BoxedTop(int capacity) {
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
