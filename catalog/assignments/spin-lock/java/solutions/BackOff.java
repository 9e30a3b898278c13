import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

public class BackOff {
    private static final int MIN_DELAY = 2;
    private static final int MAX_DELAY = 16;

    private final AtomicBoolean held = new AtomicBoolean(false);

    public void lock() throws InterruptedException {
        for (int delay = MIN_DELAY; ; delay = Math.min(2 * delay, MAX_DELAY)) {
            while (held.get()) Thread.onSpinWait();
            if (!held.getAndSet(true)) return;
            Thread.sleep(ThreadLocalRandom.current().nextInt(delay));
        }
    }

    public void unlock() {
        held.set(false);
    }
}
