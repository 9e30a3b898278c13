// fails: No torn reads on weak memory
// why: an acquire orders what comes after it, so the second look at the version may be older than the values.
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;

public class SequenceLock {
    private final AtomicInteger version = new AtomicInteger();
    private final AtomicInteger x = new AtomicInteger();
    private final AtomicInteger y = new AtomicInteger();
    private final AtomicInteger z = new AtomicInteger();

    public void write(int x, int y, int z) {
        int before;
        do {
            before = version.getOpaque();
        } while (before % 2 == 1 || !version.weakCompareAndSetAcquire(before, before + 1));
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
            if (version.getAcquire() == before) return values;
        }
    }
}
