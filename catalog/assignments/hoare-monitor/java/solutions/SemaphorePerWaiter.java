import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Semaphore;

/** A signal goes to the oldest waiter, and the latest signaller comes back first. */
public class SemaphorePerWaiter {
    private final Semaphore entry = new Semaphore(1);
    private final Deque<Semaphore> urgent = new ArrayDeque<>();
    private final List<Deque<Semaphore>> queues = new ArrayList<>();

    public SemaphorePerWaiter(int conditions) {
        for (int condition = 0; condition < conditions; condition++) queues.add(new ArrayDeque<>());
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
