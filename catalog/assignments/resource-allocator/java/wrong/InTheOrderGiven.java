// fails: No deadlock or livelock
// why: two threads that list the same resources in opposite orders can each hold one and wait for the other.
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class InTheOrderGiven {
    private final Lock[] locks;

    public InTheOrderGiven(int count) {
        locks = new Lock[count];
        for (int resource = 0; resource < count; resource++) locks[resource] = new ReentrantLock();
    }

    public void acquire(int[] resources) {
        for (int resource : resources) locks[resource].lock();
    }

    public void release(int[] resources) {
        for (int resource : resources) locks[resource].unlock();
    }
}
