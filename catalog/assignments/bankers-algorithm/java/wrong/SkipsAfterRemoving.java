// fails: One release can serve several requests
// why: Removing a request moves the next into its place, which is then passed over.
import interleave.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

public class SkipsAfterRemoving {
    private record Request(int thread, int[] amounts, Semaphore granted) {}

    private final List<Request> waiting = new ArrayList<>();
    private final int[] free;
    private final int[][] claims;
    private final int[][] held;

    public SkipsAfterRemoving(int[] total) {
        free = total.clone();
        claims = new int[Threads.count()][total.length];
        held = new int[Threads.count()][total.length];
    }

    public synchronized void claim(int[] maximum) {
        claims[Threads.id()] = maximum.clone();
    }

    public void request(int[] amounts) throws InterruptedException {
        Semaphore granted = new Semaphore(0);
        synchronized (this) {
            if (tryToGrant(Threads.id(), amounts)) return;
            waiting.add(new Request(Threads.id(), amounts, granted));
        }
        granted.acquire();
    }

    public synchronized void release(int[] amounts) {
        lend(Threads.id(), amounts, -1);
        // A grant never makes another request safe, so one pass is enough.
        for (int place = 0; place < waiting.size(); place++) {
            Request request = waiting.get(place);
            if (tryToGrant(request.thread(), request.amounts())) waiting.remove(place).granted().release();
        }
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
        int[] work = free.clone();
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
