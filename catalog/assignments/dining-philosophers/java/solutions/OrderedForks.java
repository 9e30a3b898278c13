import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class OrderedForks {
    private final Lock[] forks;

    public OrderedForks(int seats) {
        forks = new Lock[seats];
        for (int fork = 0; fork < seats; fork++) forks[fork] = new ReentrantLock();
    }

    public void pickUp(int seat) {
        int next = (seat + 1) % forks.length;
        forks[Math.min(seat, next)].lock();
        forks[Math.max(seat, next)].lock();
    }

    public void putDown(int seat) {
        forks[seat].unlock();
        forks[(seat + 1) % forks.length].unlock();
    }
}
