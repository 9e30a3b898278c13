package java.lang;

import interleave.internal.*;

public class Object {
    public boolean equals(Object other) {
        return this == other;
    }

    public final Class<?> getClass() {
        Class<?> type = Intrinsics.classOf(this);
        if (type == null) Intrinsics.forbid("getClass() is not supported on an array or a Class. Use instanceof.");
        return type;
    }

    /** A real hash would make each object that is printed a new state. */
    public String toString() {
        return Intrinsics.join(getClass().getName(), "@0");
    }

    @Uses("Condition.wait")
    public final void wait() throws InterruptedException {
        Monitor.await(this, Patience.INTERRUPTIBLE);
    }

    @Uses("Condition.wait")
    public final void wait(long milliseconds) throws InterruptedException {
        wait(milliseconds, 0);
    }

    @Uses("Condition.wait")
    public final void wait(long milliseconds, int nanoseconds) throws InterruptedException {
        if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
        if (nanoseconds < 0 || nanoseconds > 999_999) throw new IllegalArgumentException("nanosecond timeout value out of range");
        Monitor.await(this, milliseconds == 0 && nanoseconds == 0 ? Patience.INTERRUPTIBLE : Patience.INTERRUPTIBLE | Patience.TIMED);
    }

    @Uses("Condition.signal")
    public final void notify() {
        Monitor.wake(this, false);
    }

    @Uses("Condition.signalAll")
    public final void notifyAll() {
        Monitor.wake(this, true);
    }

    public int hashCode() {
        return Identity.hashOf(this);
    }
}
