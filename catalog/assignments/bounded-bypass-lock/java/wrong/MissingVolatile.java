// fails: No data races
// why: The flag that a waiter spins on is a plain field.
import interleave.Threads;
import java.util.concurrent.atomic.AtomicBoolean;

public class MissingVolatile {
    private static class Seat {
        boolean waiting;
    }

    private final AtomicBoolean held = new AtomicBoolean();
    private final Seat[] seats;
    /** The seats, with the latest holder's last. Only the holder uses it. */
    private Seat[] order;

    public MissingVolatile(int threads) {
        seats = new Seat[threads];
        for (int thread = 0; thread < threads; thread++) seats[thread] = new Seat();
        order = seats;
    }

    public void lock() {
        Seat mine = seats[Threads.id()];
        mine.waiting = true;
        while (mine.waiting) {
            if (held.compareAndSet(false, true)) mine.waiting = false;
            else Thread.onSpinWait();
        }
    }

    public void unlock() {
        Seat mine = seats[Threads.id()];
        Seat[] next = new Seat[seats.length];
        int others = 0;
        for (Seat seat : order) {
            if (seat != mine) next[others++] = seat;
        }
        next[others] = mine;
        order = next;
        for (int place = 0; place < others; place++) {
            if (next[place].waiting) {
                next[place].waiting = false;
                return;
            }
        }
        held.set(false);
    }
}
