import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

/** The holder picks its successor, so the lock is never free while a thread waits. Equals go in order of arrival. */
public class HandOver {
    private record Waiter(int priority, Semaphore turn) {}

    private final List<Waiter> queue = new ArrayList<>();
    private boolean held;

    public void lock(int priority) {
        Semaphore turn = new Semaphore(0);
        synchronized (this) {
            if (!held) {
                held = true;
                return;
            }
            int place = 0;
            while (place < queue.size() && queue.get(place).priority() >= priority) place++;
            queue.add(place, new Waiter(priority, turn));
        }
        turn.acquireUninterruptibly();
    }

    public synchronized void unlock() {
        if (queue.isEmpty()) held = false;
        else queue.remove(0).turn().release();
    }
}
