package java.util.concurrent.atomic;

import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.function.*;

@Uses("AtomicRef")
public class AtomicReference<V> {
    private volatile V value;

    public AtomicReference() {}
    public AtomicReference(V initial) { value = initial; }

    @Uses("AtomicRef.get") public final V get() { return value; }
    @Uses("AtomicRef.getAcquire") public final V getAcquire() { return get(); }
    @Uses("AtomicRef.set") public final void set(V next) { value = next; }
    @Uses("AtomicRef.lazySet") public final void lazySet(V next) { set(next); }
    @Uses("AtomicRef.setRelease") public final void setRelease(V next) { set(next); }

    @Uses("AtomicRef.getAndSet")
    public final V getAndSet(V next) {
        step(this);
        return (V) exchange(this, slot("value"), next);
    }

    @Uses("AtomicRef.compareAndSet")
    public final boolean compareAndSet(V expected, V next) {
        step(this);
        return compareAndSwap(this, slot("value"), expected, next);
    }

    @Uses("AtomicRef.compareAndSet")
    public final boolean weakCompareAndSetVolatile(V expected, V next) { return !WeakSwaps.fails() && compareAndSet(expected, next); }

    @Uses("AtomicRef.compareAndSet")
    public final V compareAndExchange(V expected, V next) {
        step(this);
        for (;;) {
            V found = (V) load(this, slot("value"));
            if (found != expected || compareAndSwap(this, slot("value"), expected, next)) return found;
        }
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
