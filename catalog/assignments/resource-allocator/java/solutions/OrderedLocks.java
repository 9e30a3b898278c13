import java.util.Arrays;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class OrderedLocks {
    private final Lock[] locks;

    public OrderedLocks(int count) {
        locks = new Lock[count];
        for (int resource = 0; resource < count; resource++) locks[resource] = new ReentrantLock();
    }

    public void acquire(int[] resources) {
        int[] ordered = resources.clone();
        Arrays.sort(ordered);
        for (int resource : ordered) locks[resource].lock();
    }

    public void release(int[] resources) {
        for (int resource : resources) locks[resource].unlock();
    }
}
