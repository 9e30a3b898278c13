import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class Monitor {
    /** Each send makes its own, so offers of equal values can be told apart with ==. */
    private record Offer(int value) {}

    private final Lock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private Offer offer;

    public void send(int value) throws InterruptedException {
        Offer mine = new Offer(value);
        lock.lock();
        try {
            while (offer != null) changed.await();
            offer = mine;
            changed.signalAll();
            while (offer == mine) changed.awaitUninterruptibly();
        } finally {
            lock.unlock();
        }
    }

    public int receive() throws InterruptedException {
        lock.lock();
        try {
            while (offer == null) changed.await();
            int value = offer.value();
            offer = null;
            changed.signalAll();
            return value;
        } finally {
            lock.unlock();
        }
    }
}
