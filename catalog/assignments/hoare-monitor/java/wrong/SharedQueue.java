// fails: Conditions are separate
// why: nCopies gives the same queue for every condition.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Semaphore;

public class SharedQueue {
    private final Semaphore entry = new Semaphore(1);
    private final Deque<Semaphore> urgent = new ArrayDeque<>();
    private final List<Deque<Semaphore>> queues = new ArrayList<>();

    public SharedQueue(int conditions) {
        queues.addAll(Collections.nCopies(conditions, new ArrayDeque<Semaphore>()));
    }

    public void enter() {
        entry.acquireUninterruptibly();
    }

    public void leave() {
        Semaphore next = urgent.isEmpty() ? entry : urgent.pop();
        next.release();
    }

    public void await(int condition) {
        Semaphore turn = new Semaphore(0);
        queues.get(condition).add(turn);
        leave();
        turn.acquireUninterruptibly();
    }

    public void signal(int condition) {
        Semaphore waiter = queues.get(condition).poll();
        if (waiter == null) return;
        Semaphore turn = new Semaphore(0);
        urgent.push(turn);
        waiter.release();
        turn.acquireUninterruptibly();
    }
}
