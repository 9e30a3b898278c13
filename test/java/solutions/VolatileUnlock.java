// assignment: weak-spin-lock
// expect: less
// why: It names no ordering when it unlocks, but a write to a volatile field is seq_cst.
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

class SpinLock {
    private static final VarHandle HELD;

    static {
        try {
            HELD = MethodHandles.lookup().findVarHandle(SpinLock.class, "held", boolean.class);
        } catch (ReflectiveOperationException cause) {
            throw new ExceptionInInitializerError(cause);
        }
    }

    private volatile boolean held;

    public void lock() {
        while ((boolean) HELD.getAndSetAcquire(this, true)) Thread.onSpinWait();
    }

    public void unlock() {
        held = false;
    }
}
