// assignment: weak-spin-lock
// expect: full
// why: The field is volatile, but is used only through a VarHandle, in weaker modes.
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
        HELD.setRelease(this, false);
    }
}
