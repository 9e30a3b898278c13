package java.util.concurrent.atomic;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.function.*;

@Uses("AtomicRef")
public class AtomicReference<V> {
    private volatile V value;

    public AtomicReference() {}
    public AtomicReference(V initial) { value = initial; }

    @Uses("AtomicRef.get")
    public final V get() {
        access(this, LOAD, VOLATILE);
        return (V) load(this, slot("value"));
    }

    @Uses("AtomicRef.set")
    public final void set(V next) {
        access(this, STORE, VOLATILE);
        store(this, slot("value"), next);
    }

    @Uses("AtomicRef.getAcquire") public final V getAcquire() { return read(ACQUIRE); }
    @Uses("AtomicRef.getOpaque") public final V getOpaque() { return read(OPAQUE); }
    @Uses("AtomicRef.getPlain") public final V getPlain() { return read(PLAIN); }
    @Uses("AtomicRef.lazySet") public final void lazySet(V next) { write(next, RELEASE); }
    @Uses("AtomicRef.setRelease") public final void setRelease(V next) { write(next, RELEASE); }
    @Uses("AtomicRef.setOpaque") public final void setOpaque(V next) { write(next, OPAQUE); }
    @Uses("AtomicRef.setPlain") public final void setPlain(V next) { write(next, PLAIN); }

    private V read(String ordering) {
        access(this, LOAD, ordering);
        return (V) load(this, slot("value"));
    }

    private void write(V next, String ordering) {
        access(this, STORE, ordering);
        store(this, slot("value"), next);
    }

    @Uses("AtomicRef.getAndSet")
    public final V getAndSet(V next) {
        access(this, UPDATE, VOLATILE);
        return (V) exchange(this, slot("value"), next);
    }

    @Uses("AtomicRef.compareAndSet")
    public final boolean compareAndSet(V expected, V next) {
        access(this, COMPARE, VOLATILE);
        return compareAndSwap(this, slot("value"), expected, next);
    }

    @Uses("AtomicRef.compareAndSet") public final boolean weakCompareAndSetVolatile(V expected, V next) { return swapWeakly(expected, next, VOLATILE); }
    @Uses("AtomicRef.compareAndSet") public final boolean weakCompareAndSetAcquire(V expected, V next) { return swapWeakly(expected, next, ACQUIRE); }
    @Uses("AtomicRef.compareAndSet") public final boolean weakCompareAndSetRelease(V expected, V next) { return swapWeakly(expected, next, RELEASE); }
    @Uses("AtomicRef.compareAndSet") public final boolean weakCompareAndSetPlain(V expected, V next) { return swapWeakly(expected, next, OPAQUE); }
    @Uses("AtomicRef.compareAndSet") public final boolean weakCompareAndSet(V expected, V next) { return swapWeakly(expected, next, OPAQUE); }

    private boolean swapWeakly(V expected, V next, String ordering) {
        if (WeakSwaps.fails()) return false;
        access(this, COMPARE, ordering);
        return compareAndSwap(this, slot("value"), expected, next);
    }

    @Uses("AtomicRef.compareAndSet") public final V compareAndExchange(V expected, V next) { return swap(expected, next, VOLATILE); }
    @Uses("AtomicRef.compareAndSet") public final V compareAndExchangeAcquire(V expected, V next) { return swap(expected, next, ACQUIRE); }
    @Uses("AtomicRef.compareAndSet") public final V compareAndExchangeRelease(V expected, V next) { return swap(expected, next, RELEASE); }

    private V swap(V expected, V next, String ordering) {
        access(this, COMPARE, ordering);
        while (!compareAndSwap(this, slot("value"), expected, next)) {
            V found = (V) load(this, slot("value"));
            if (found != expected) return found;
        }
        return expected;
    }

    @Uses({"AtomicRef.get", "AtomicRef.compareAndSet"})
    public final V getAndUpdate(UnaryOperator<V> update) {
        for (;;) {
            V old = get();
            if (compareAndSet(old, update.apply(old))) return old;
        }
    }

    @Uses({"AtomicRef.get", "AtomicRef.compareAndSet"})
    public final V updateAndGet(UnaryOperator<V> update) {
        for (;;) {
            V old = get(), next = update.apply(old);
            if (compareAndSet(old, next)) return next;
        }
    }

    @Uses({"AtomicRef.get", "AtomicRef.compareAndSet"})
    public final V getAndAccumulate(V given, BinaryOperator<V> join) { return getAndUpdate(old -> join.apply(old, given)); }

    @Uses({"AtomicRef.get", "AtomicRef.compareAndSet"})
    public final V accumulateAndGet(V given, BinaryOperator<V> join) { return updateAndGet(old -> join.apply(old, given)); }

    @Uses("AtomicRef.get") @Override public String toString() { return String.valueOf(get()); }
}
