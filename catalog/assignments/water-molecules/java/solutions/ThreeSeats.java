import java.util.concurrent.Semaphore;

/** There are seats for one molecule. When its last atom has left, any of the spare ones may take them. */
public class ThreeSeats {
    private final Semaphore hydrogenSeats = new Semaphore(2);
    private final Semaphore oxygenSeat = new Semaphore(1);
    private final Semaphore complete = new Semaphore(0);
    private int seated;
    private int total;

    public int hydrogen(int mass) throws InterruptedException {
        hydrogenSeats.acquire();
        return bond(mass);
    }

    public int oxygen(int mass) throws InterruptedException {
        oxygenSeat.acquire();
        return bond(mass);
    }

    private int bond(int mass) throws InterruptedException {
        synchronized (this) {
            total += mass;
            if (++seated == 3) complete.release(3);
        }
        complete.acquire();
        synchronized (this) {
            int result = total;
            if (--seated == 0) {
                total = 0;
                hydrogenSeats.release(2);
                oxygenSeat.release();
            }
            return result;
        }
    }
}
