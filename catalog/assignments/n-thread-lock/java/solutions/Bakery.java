import interleave.Threads;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class Bakery {
    private final int threads;
    private final AtomicIntegerArray choosing;
    private final AtomicIntegerArray tickets;

    public Bakery(int threads) {
        this.threads = threads;
        choosing = new AtomicIntegerArray(threads);
        tickets = new AtomicIntegerArray(threads);
    }

    public void lock() {
        int me = Threads.id();
        choosing.set(me, 1);
        int mine = 1;
        for (int other = 0; other < threads; other++) {
            if (other != me) mine = Math.max(tickets.get(other) + 1, mine);
        }
        tickets.set(me, mine);
        choosing.set(me, 0);
        for (int other = 0; other < threads; other++) {
            if (other == me) continue;
            while (choosing.get(other) == 1) Thread.onSpinWait();
            while (isAhead(other, me, mine)) Thread.onSpinWait();
        }
    }

    public void unlock() {
        tickets.set(Threads.id(), 0);
    }

    private boolean isAhead(int other, int me, int mine) {
        int theirs = tickets.get(other);
        return theirs != 0 && (theirs < mine || (theirs == mine && other < me));
    }
}
