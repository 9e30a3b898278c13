// The body of a finish() and a tree of tasks all wait until each of them has begun.
// A deadlock here means that a task was waiting for another, or for its starter.
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

public class SideBySide {
    private final Tasks tasks = new Tasks();
    private final AtomicInteger begun = new AtomicInteger(), ended = new AtomicInteger();
    private final Semaphore allTasksHaveBegun = new Semaphore(0);
    private final int count, children;

    private SideBySide(int count, int children) {
        this.count = count;
        this.children = children;
    }

    public static void main(String[] args) {
        SideBySide test = new SideBySide(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
        test.tasks.finish(() -> test.visit(0));
        int total = test.ended.get();
        assert total == test.count : "finish() returned when " + total + " of " + test.count + " tasks had ended";
    }

    private void visit(int number) {
        int first = number * children + 1;
        for (int next = first; next < first + children && next <= count; next++) {
            int child = next;
            tasks.async(() -> visit(child));
        }
        if (begun.getAndIncrement() == count) allTasksHaveBegun.release(count);
        else allTasksHaveBegun.acquireUninterruptibly();
        if (number > 0) ended.incrementAndGet();
    }
}
