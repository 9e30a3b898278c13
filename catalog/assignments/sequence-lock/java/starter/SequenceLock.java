import java.util.concurrent.atomic.AtomicInteger;

public class SequenceLock {
    /** Odd while a write is under way. */
    private final AtomicInteger version = new AtomicInteger();
    private final AtomicInteger x = new AtomicInteger();
    private final AtomicInteger y = new AtomicInteger();
    private final AtomicInteger z = new AtomicInteger();

    public void write(int x, int y, int z) {
        // Make the version odd, store the values, and make it even again.
    }

    public int[] read() {
        // Read the values, until no write has got in the way.
        return new int[3];
    }
}
