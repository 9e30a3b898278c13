// fails: Cars share the bridge
// why: a car waits for the bridge to be empty, even behind one that goes its way.
import java.util.concurrent.Semaphore;

public class OneAtATime {
    private final Semaphore room;
    private final Semaphore[] gates = {new Semaphore(0), new Semaphore(0)};
    private final int[] waiting = new int[2];
    private final int[] convoy = new int[2];

    public OneAtATime(int capacity) {
        room = new Semaphore(1);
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
