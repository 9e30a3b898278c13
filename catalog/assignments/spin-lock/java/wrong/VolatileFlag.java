// fails: Mutual exclusion, two threads
// why: volatile makes each access atomic, but both threads can see the lock free before either takes it.
public class VolatileFlag {
    private volatile boolean held;

    public void lock() {
        while (held) Thread.onSpinWait();
        held = true;
    }

    public void unlock() {
        held = false;
    }
}
