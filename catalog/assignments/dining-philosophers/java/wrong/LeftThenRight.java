// fails: No deadlock or livelock
// why: everybody can hold one fork and wait for the other.
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LeftThenRight {
    private final Lock[] forks;

    public LeftThenRight(int seats) {
        forks = new Lock[seats];
        for (int fork = 0; fork < seats; fork++) forks[fork] = new ReentrantLock();
    }

    public void pickUp(int seat) {
        int next = (seat + 1) % forks.length;
        forks[seat].lock();
        forks[next].lock();
    }

    public void putDown(int seat) {
        forks[seat].unlock();
        forks[(seat + 1) % forks.length].unlock();
    }
}
