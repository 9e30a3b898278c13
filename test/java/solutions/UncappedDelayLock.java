// assignment: spin-lock
// expect: full
// why: The delay doubles until it overflows. Its loop counts with !=, and feeds a variable that nobody needs.
import java.util.concurrent.atomic.AtomicBoolean;

public class UncappedDelayLock {
    private final AtomicBoolean held = new AtomicBoolean();

    private static int burn(int turns) {
        int sink = 0;
        for (int i = 0; i != turns; i++) sink = (sink + i) & 1023;
        return sink;
    }

    public void lock() {
        for (int delay = 1; held.getAndSet(true); delay *= 2) burn(delay);
    }

    public void unlock() { held.set(false); }
}
