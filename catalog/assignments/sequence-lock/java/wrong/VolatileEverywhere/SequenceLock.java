// fails: No seq_cst
// why: it is correct, but every access has the strongest ordering.
import java.util.concurrent.atomic.AtomicInteger;

public class SequenceLock {
    private final AtomicInteger version = new AtomicInteger();
    private final AtomicInteger x = new AtomicInteger();
    private final AtomicInteger y = new AtomicInteger();
    private final AtomicInteger z = new AtomicInteger();

    public void write(int x, int y, int z) {
        int before;
        do {
            before = version.get();
        } while (before % 2 == 1 || !version.compareAndSet(before, before + 1));
        this.x.set(x);
        this.y.set(y);
        this.z.set(z);
        version.set(before + 2);
    }

    public int[] read() {
        while (true) {
            int before = version.get();
            if (before % 2 == 1) continue;
            int[] values = {x.get(), y.get(), z.get()};
            if (version.get() == before) return values;
        }
    }
}
