package java.util.concurrent.atomic;

import static interleave.internal.Intrinsics.*;

import interleave.internal.Uses;

@Uses("AtomicBool")
public class AtomicBoolean {
    private volatile boolean value;

    public AtomicBoolean() {}
    public AtomicBoolean(boolean initial) { value = initial; }

    @Uses("AtomicBool.get")
    public final boolean get() { return value; }

    @Uses("AtomicBool.set")
    public final void set(boolean next) { value = next; }

    @Uses("AtomicBool.getAndSet")
    public final boolean getAndSet(boolean next) {
        step(this);
        return exchange(this, slot("value"), next);
    }

    @Uses("AtomicBool.compareAndSet")
    public final boolean compareAndSet(boolean expected, boolean next) {
        step(this);
        return compareAndSwap(this, slot("value"), expected, next);
    }
}
