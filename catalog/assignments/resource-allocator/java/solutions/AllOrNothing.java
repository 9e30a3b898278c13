public class AllOrNothing {
    private final boolean[] taken;

    public AllOrNothing(int count) {
        taken = new boolean[count];
    }

    public synchronized void acquire(int[] resources) throws InterruptedException {
        while (isAnyTaken(resources)) wait();
        for (int resource : resources) taken[resource] = true;
    }

    public synchronized void release(int[] resources) {
        for (int resource : resources) taken[resource] = false;
        notifyAll();
    }

    private boolean isAnyTaken(int[] resources) {
        for (int resource : resources) {
            if (taken[resource]) return true;
        }
        return false;
    }
}
