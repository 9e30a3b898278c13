package java.util.concurrent.atomic;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

import interleave.internal.*;

@Uses("AtomicBool")
public class AtomicBoolean {
    private volatile boolean value;

    public AtomicBoolean() {}
    public AtomicBoolean(boolean initial) { value = initial; }

    @Uses("AtomicBool.get")
    public final boolean get() {
        access(this, LOAD, VOLATILE);
        return loadBoolean(this, slot("value"));
    }

    @Uses("AtomicBool.set")
    public final void set(boolean next) {
        access(this, STORE, VOLATILE);
        store(this, slot("value"), next);
    }

    @Uses("AtomicBool.getAcquire") public final boolean getAcquire() { return read(ACQUIRE); }
    @Uses("AtomicBool.getOpaque") public final boolean getOpaque() { return read(OPAQUE); }
    @Uses("AtomicBool.getPlain") public final boolean getPlain() { return read(PLAIN); }
    @Uses("AtomicBool.lazySet") public final void lazySet(boolean next) { write(next, RELEASE); }
    @Uses("AtomicBool.setRelease") public final void setRelease(boolean next) { write(next, RELEASE); }
    @Uses("AtomicBool.setOpaque") public final void setOpaque(boolean next) { write(next, OPAQUE); }
    @Uses("AtomicBool.setPlain") public final void setPlain(boolean next) { write(next, PLAIN); }

    private boolean read(String ordering) {
        access(this, LOAD, ordering);
        return loadBoolean(this, slot("value"));
    }

    private void write(boolean next, String ordering) {
        access(this, STORE, ordering);
        store(this, slot("value"), next);
    }

    @Uses("AtomicBool.getAndSet")
    public final boolean getAndSet(boolean next) {
        access(this, UPDATE, VOLATILE);
        return exchange(this, slot("value"), next);
    }

    @Uses("AtomicBool.compareAndSet")
    public final boolean compareAndSet(boolean expected, boolean next) {
        access(this, COMPARE, VOLATILE);
        return compareAndSwap(this, slot("value"), expected, next);
    }

    @Uses("AtomicBool.compareAndSet") public final boolean weakCompareAndSetVolatile(boolean expected, boolean next) { return swapWeakly(expected, next, VOLATILE); }
    @Uses("AtomicBool.compareAndSet") public final boolean weakCompareAndSetAcquire(boolean expected, boolean next) { return swapWeakly(expected, next, ACQUIRE); }
    @Uses("AtomicBool.compareAndSet") public final boolean weakCompareAndSetRelease(boolean expected, boolean next) { return swapWeakly(expected, next, RELEASE); }
    @Uses("AtomicBool.compareAndSet") public final boolean weakCompareAndSetPlain(boolean expected, boolean next) { return swapWeakly(expected, next, OPAQUE); }
    @Uses("AtomicBool.compareAndSet") public final boolean weakCompareAndSet(boolean expected, boolean next) { return swapWeakly(expected, next, OPAQUE); }

    private boolean swapWeakly(boolean expected, boolean next, String ordering) {
        if (WeakSwaps.fails()) return false;
        access(this, COMPARE, ordering);
        return compareAndSwap(this, slot("value"), expected, next);
    }

    @Uses("AtomicBool.compareAndSet") public final boolean compareAndExchange(boolean expected, boolean next) { return swap(expected, next, VOLATILE); }
    @Uses("AtomicBool.compareAndSet") public final boolean compareAndExchangeAcquire(boolean expected, boolean next) { return swap(expected, next, ACQUIRE); }
    @Uses("AtomicBool.compareAndSet") public final boolean compareAndExchangeRelease(boolean expected, boolean next) { return swap(expected, next, RELEASE); }

    private boolean swap(boolean expected, boolean next, String ordering) {
        access(this, COMPARE, ordering);
        while (!compareAndSwap(this, slot("value"), expected, next)) {
            boolean found = loadBoolean(this, slot("value"));
            if (found != expected) return found;
        }
        return expected;
    }

    @Uses("AtomicBool.get") @Override public String toString() { return String.valueOf(get()); }
}
