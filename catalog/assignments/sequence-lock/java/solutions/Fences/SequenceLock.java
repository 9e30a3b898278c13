import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;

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
        // With the reader's fence: whoever sees one of the new values also sees that the version has changed.
        VarHandle.releaseFence();
        this.x.setOpaque(x);
        this.y.setOpaque(y);
        this.z.setOpaque(z);
        version.setRelease(before + 2);
    }

    public int[] read() {
        while (true) {
            int before = version.getAcquire();
            if (before % 2 == 1) continue;
            int[] values = {x.getOpaque(), y.getOpaque(), z.getOpaque()};
            VarHandle.acquireFence();
            if (version.getOpaque() == before) return values;
        }
    }
}
