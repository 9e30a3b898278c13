// fails: A waiting thread does not hold up strangers
// why: notify() can wake a thread that waits for something else.
public class NotifiesOne {
    private final boolean[] taken;

    public NotifiesOne(int count) {
        taken = new boolean[count];
    }

    public synchronized void acquire(int[] resources) throws InterruptedException {
        while (isAnyTaken(resources)) wait();
        for (int resource : resources) taken[resource] = true;
    }

    public synchronized void release(int[] resources) {
        for (int resource : resources) taken[resource] = false;
        notify();
    }

    private boolean isAnyTaken(int[] resources) {
        for (int resource : resources) {
            if (taken[resource]) return true;
        }
        return false;
    }
}
