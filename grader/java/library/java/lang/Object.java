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

    public String toString() {
        return getClass().getName();
    }

    @Uses("Condition.wait")
    public final void wait() throws InterruptedException {
        Monitor.await(this);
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
        return 0;
    }
}
