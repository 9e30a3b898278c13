// fails: No data races
// why: the barber marks the cut as done outside the monitor in which the customer looks at it.
import java.util.ArrayDeque;
import java.util.Queue;

public class FinishWithoutLock {
    private static class Customer {
        final int name;
        boolean isDone;

        Customer(int name) {
            this.name = name;
        }
    }

    private final int chairs;
    private final Queue<Customer> waiting = new ArrayDeque<>();
    private Customer current;

    public FinishWithoutLock(int chairs) {
        this.chairs = chairs;
    }

    public synchronized boolean getHaircut(int name) throws InterruptedException {
        if (waiting.size() == chairs) return false;
        Customer customer = new Customer(name);
        waiting.add(customer);
        notifyAll();
        while (!customer.isDone) wait();
        return true;
    }

    public synchronized int nextCustomer() throws InterruptedException {
        while (waiting.isEmpty()) wait();
        current = waiting.remove();
        return current.name;
    }

    public void finishCut() {
        current.isDone = true;
        synchronized (this) {
            notifyAll();
        }
    }
}
