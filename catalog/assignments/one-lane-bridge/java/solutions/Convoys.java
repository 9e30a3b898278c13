import java.util.concurrent.Semaphore;

/** When one side's convoy is over, all the cars that wait at the other end form the next, whenever they came. */
public class Convoys {
    private final Semaphore room;
    private final Semaphore[] gates = {new Semaphore(0), new Semaphore(0)};
    private final int[] waiting = new int[2];
    /** By direction: the cars that are on the bridge, or need only room to get on. */
    private final int[] convoy = new int[2];

    public Convoys(int capacity) {
        room = new Semaphore(capacity);
    }

    public void enter(int direction) throws InterruptedException {
        int opposite = 1 - direction;
        boolean mustWait;
        synchronized (this) {
            mustWait = convoy[opposite] > 0 || waiting[opposite] > 0;
            if (mustWait) waiting[direction]++;
            else convoy[direction]++;
        }
        if (mustWait) gates[direction].acquire();
        room.acquire();
    }

    public void leave(int direction) {
        int opposite = 1 - direction;
        room.release();
        synchronized (this) {
            if (--convoy[direction] == 0) {
                convoy[opposite] = waiting[opposite];
                waiting[opposite] = 0;
                gates[opposite].release(convoy[opposite]);
            }
        }
    }
}
