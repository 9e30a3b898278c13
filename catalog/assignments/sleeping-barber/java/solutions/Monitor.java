import java.util.ArrayDeque;
import java.util.Queue;

/** Every customer passes through the waiting room, and the barber does not wait for one to leave. */
public class Monitor {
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

    public Monitor(int chairs) {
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

    public synchronized void finishCut() {
        current.isDone = true;
        notifyAll();
    }
}
