// fails: No deadlock or lost wake-up
// why: the barber and the customers wait on one monitor, so notify() may wake the wrong thread.
import java.util.ArrayDeque;
import java.util.Queue;

public class NotifiesOne {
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

    public NotifiesOne(int chairs) {
        this.chairs = chairs;
    }

    public synchronized boolean getHaircut(int name) throws InterruptedException {
        if (waiting.size() == chairs) return false;
        Customer customer = new Customer(name);
        waiting.add(customer);
        notify();
        while (!customer.isDone) wait();
        return true;
    }

    public synchronized int nextCustomer() throws InterruptedException {
        while (waiting.isEmpty()) wait();
        current = waiting.remove();
        return current.name;
    }

    public synchronized void finishCut() {
        current.isDone = true;
        notify();
    }
}
