// fails: No crash and no collapse
// why: each end locks its own gate, so two cars can each find the other end empty.
import java.util.concurrent.Semaphore;

public class LockForEachEnd {
    private final Semaphore room;
    private final Semaphore[] gates = {new Semaphore(0), new Semaphore(0)};
    private final int[] waiting = new int[2];
    private final int[] convoy = new int[2];

    public LockForEachEnd(int capacity) {
        room = new Semaphore(capacity);
    }

    public void enter(int direction) throws InterruptedException {
        int opposite = 1 - direction;
        boolean mustWait;
        synchronized (gates[direction]) {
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
        synchronized (gates[direction]) {
            if (--convoy[direction] == 0) {
                convoy[opposite] = waiting[opposite];
                waiting[opposite] = 0;
                gates[opposite].release(convoy[opposite]);
            }
        }
    }
}
