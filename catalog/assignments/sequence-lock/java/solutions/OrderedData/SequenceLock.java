import java.util.concurrent.atomic.AtomicInteger;

/** It has no fence: whoever acquires one of the new values also sees that the version has changed. */
public class SequenceLock {
    /** Odd while a write is under way. */
    private final AtomicInteger version = new AtomicInteger();
    private final AtomicInteger x = new AtomicInteger();
    private final AtomicInteger y = new AtomicInteger();
    private final AtomicInteger z = new AtomicInteger();

    public void write(int x, int y, int z) {
        int before;
        do {
            before = version.getOpaque();
        } while (before % 2 == 1 || !version.weakCompareAndSetAcquire(before, before + 1));
        this.x.setRelease(x);
        this.y.setRelease(y);
        this.z.setRelease(z);
        version.setRelease(before + 2);
    }

    public int[] read() {
        while (true) {
            int before = version.getAcquire();
            if (before % 2 == 1) continue;
            int[] values = {x.getAcquire(), y.getAcquire(), z.getAcquire()};
            if (version.getOpaque() == before) return values;
        }
    }
}
