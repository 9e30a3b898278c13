package java.util.concurrent.atomic;

import static interleave.internal.Intrinsics.*;

import interleave.internal.*;

@Uses("AtomicBool")
public class AtomicBoolean {
    private volatile boolean value;

    public AtomicBoolean() {}
    public AtomicBoolean(boolean initial) { value = initial; }

    @Uses("AtomicBool.get") public final boolean get() { return value; }
    @Uses("AtomicBool.getAcquire") public final boolean getAcquire() { return get(); }
    @Uses("AtomicBool.set") public final void set(boolean next) { value = next; }
    @Uses("AtomicBool.lazySet") public final void lazySet(boolean next) { set(next); }
    @Uses("AtomicBool.setRelease") public final void setRelease(boolean next) { set(next); }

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

    @Uses("AtomicBool.compareAndSet")
    public final boolean weakCompareAndSetVolatile(boolean expected, boolean next) { return !WeakSwaps.fails() && compareAndSet(expected, next); }

    @Uses("AtomicBool.compareAndSet")
    public final boolean compareAndExchange(boolean expected, boolean next) {
        step(this);
        for (;;) {
            boolean found = loadBoolean(this, slot("value"));
            if (found != expected || compareAndSwap(this, slot("value"), expected, next)) return found;
        }
    }

    @Uses("AtomicBool.get") @Override public String toString() { return String.valueOf(get()); }
}
