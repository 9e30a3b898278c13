// fails: No unit is lent twice
// why: The safety check adds to the array of free units, and not to a copy.
import interleave.Threads;

public class ChecksOnTheRealArray {
    private final int[] free;
    private final int[][] claims;
    private final int[][] held;

    public ChecksOnTheRealArray(int[] total) {
        free = total.clone();
        claims = new int[Threads.count()][total.length];
        held = new int[Threads.count()][total.length];
    }

    public synchronized void claim(int[] maximum) {
        claims[Threads.id()] = maximum.clone();
    }

    public synchronized void request(int[] amounts) throws InterruptedException {
        while (!tryToGrant(Threads.id(), amounts)) wait();
    }

    public synchronized void release(int[] amounts) {
        lend(Threads.id(), amounts, -1);
        notifyAll();
    }

    private void lend(int thread, int[] amounts, int sign) {
        for (int kind = 0; kind < amounts.length; kind++) {
            free[kind] -= sign * amounts[kind];
            held[thread][kind] += sign * amounts[kind];
        }
    }

    private boolean tryToGrant(int thread, int[] amounts) {
        lend(thread, amounts, 1);
        if (isSafe()) return true;
        lend(thread, amounts, -1);
        return false;
    }

    /** No thread holds more than its claim, so a state with fewer than no free units is not safe. */
    private boolean isSafe() {
        int[] work = free;
        boolean[] finished = new boolean[claims.length];
        for (int left = claims.length; left > 0; left--) {
            int next = 0;
            while (next < claims.length && (finished[next] || !canFinish(next, work))) next++;
            if (next == claims.length) return false;
            finished[next] = true;
            for (int kind = 0; kind < work.length; kind++) work[kind] += held[next][kind];
        }
        return true;
    }

    private boolean canFinish(int thread, int[] work) {
        for (int kind = 0; kind < work.length; kind++) {
            if (claims[thread][kind] - held[thread][kind] > work[kind]) return false;
        }
        return true;
    }
}
