import interleave.Threads;

public class NThreadLock {
    private final int threads;

    public NThreadLock(int threads) {
        this.threads = threads;
    }

    public void lock() {
        int me = Threads.id();
        // Wait until every other thread is outside, and sure to stay there.
    }

    public void unlock() {
        // Let another thread have it.
    }
}
