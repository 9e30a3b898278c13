// fails: One customer is served
// why: a customer can sit down after the barber has found the room empty, and before he is marked as asleep.
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;

public class DozesOffLate {
    private static class Customer {
        final int name;
        final Semaphore done = new Semaphore(0);

        Customer(int name) {
            this.name = name;
        }
    }

    private final int chairs;
    private final Semaphore woken = new Semaphore(0);
    private final Semaphore gone = new Semaphore(0);
    private final Queue<Customer> waiting = new ArrayDeque<>();
    private Customer current;
    private boolean isAsleep;

    public DozesOffLate(int chairs) {
        this.chairs = chairs;
    }

    public boolean getHaircut(int name) throws InterruptedException {
        Customer customer = new Customer(name);
        synchronized (this) {
            if (waiting.size() == chairs) return false;
            if (isAsleep) {
                isAsleep = false;
                current = customer;
                woken.release();
            } else {
                waiting.add(customer);
            }
        }
        customer.done.acquire();
        gone.release();
        return true;
    }

    public int nextCustomer() throws InterruptedException {
        synchronized (this) {
            if (!waiting.isEmpty()) {
                current = waiting.remove();
                return current.name;
            }
        }
        synchronized (this) {
            isAsleep = true;
        }
        woken.acquire();
        return current.name;
    }

    public void finishCut() throws InterruptedException {
        current.done.release();
        gone.acquire();
    }
}
