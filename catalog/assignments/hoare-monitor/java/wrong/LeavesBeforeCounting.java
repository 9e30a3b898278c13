// fails: A signal hands the monitor over
// why: A signal that comes just after a waiter has given up the monitor does not see it.
import java.util.concurrent.Semaphore;

public class LeavesBeforeCounting {
    private final Semaphore entry = new Semaphore(1);
    private final Semaphore urgent = new Semaphore(0);
    private final Semaphore[] queues;
    private final int[] waiters;
    private int signallers;

    public LeavesBeforeCounting(int conditions) {
        waiters = new int[conditions];
        queues = new Semaphore[conditions];
        for (int condition = 0; condition < conditions; condition++) queues[condition] = new Semaphore(0);
    }

    public void enter() throws InterruptedException {
        entry.acquire();
    }

    public void leave() {
        if (signallers > 0) urgent.release();
        else entry.release();
    }

    public void await(int condition) throws InterruptedException {
        leave();
        waiters[condition]++;
        queues[condition].acquire();
        waiters[condition]--;
    }

    public void signal(int condition) throws InterruptedException {
        if (waiters[condition] == 0) return;
        signallers++;
        queues[condition].release();
        urgent.acquire();
        signallers--;
    }
}
