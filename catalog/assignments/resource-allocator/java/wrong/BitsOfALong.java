// fails: No hang at full size
// why: a long is shifted by the distance modulo 64, so resources 0 and 64 share a bit.
public class BitsOfALong {
    private long taken;

    public synchronized void acquire(int[] resources) throws InterruptedException {
        long wanted = maskOf(resources);
        while ((taken & wanted) != 0) wait();
        taken |= wanted;
    }

    public synchronized void release(int[] resources) {
        taken &= ~maskOf(resources);
        notifyAll();
    }

    private static long maskOf(int[] resources) {
        long mask = 0;
        for (int resource : resources) mask |= 1L << resource;
        return mask;
    }
}
