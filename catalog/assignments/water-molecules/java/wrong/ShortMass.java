// fails: Right at full size
// why: a short cannot hold the mass of heavy atoms.
import java.util.concurrent.Semaphore;

public class ShortMass {
    private final Semaphore hydrogenSeats = new Semaphore(2);
    private final Semaphore oxygenSeat = new Semaphore(1);
    private final Semaphore complete = new Semaphore(0);
    private int seated;
    private short total;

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
