import java.util.concurrent.atomic.AtomicBoolean;

public class BackOff {
    private static final int MIN_DELAY = 2;
    private static final int MAX_DELAY = 16;

    private final AtomicBoolean held = new AtomicBoolean(false);

    public void lock() {
        for (int delay = MIN_DELAY; ; delay = Math.min(2 * delay, MAX_DELAY)) {
            while (held.get()) Thread.onSpinWait();
            if (!held.getAndSet(true)) return;
            for (int left = (int) (Math.random() * delay); left > 0; left--) Thread.onSpinWait();
        }
    }

    public void unlock() {
        held.set(false);
    }
}
