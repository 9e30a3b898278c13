// fails: Non-neighbours eat together
// why: Arrays.fill puts the same lock in every place, so only one philosopher can eat at a time.
import java.util.Arrays;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class OneForkForAll {
    private final Lock[] forks;

    public OneForkForAll(int seats) {
        forks = new Lock[seats];
        Arrays.fill(forks, new ReentrantLock());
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
