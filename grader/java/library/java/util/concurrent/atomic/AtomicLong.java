package java.util.concurrent.atomic;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.function.*;

@Uses("AtomicInt")
public class AtomicLong extends Number {
    private volatile long value;

    public AtomicLong() {}
    public AtomicLong(long initial) { value = initial; }

    @Uses("AtomicInt.get")
    public final long get() {
        access(this, LOAD, VOLATILE);
        return loadLong(this, slot("value"));
    }

    @Uses("AtomicInt.set")
    public final void set(long next) {
        access(this, STORE, VOLATILE);
        store(this, slot("value"), next);
    }

    @Uses("AtomicInt.getAcquire") public final long getAcquire() { return read(ACQUIRE); }
    @Uses("AtomicInt.getOpaque") public final long getOpaque() { return read(OPAQUE); }
    @Uses("AtomicInt.getPlain") public final long getPlain() { return read(PLAIN); }
    @Uses("AtomicInt.lazySet") public final void lazySet(long next) { write(next, RELEASE); }
    @Uses("AtomicInt.setRelease") public final void setRelease(long next) { write(next, RELEASE); }
    @Uses("AtomicInt.setOpaque") public final void setOpaque(long next) { write(next, OPAQUE); }
    @Uses("AtomicInt.setPlain") public final void setPlain(long next) { write(next, PLAIN); }

    private long read(String ordering) {
        access(this, LOAD, ordering);
        return loadLong(this, slot("value"));
    }

    private void write(long next, String ordering) {
        access(this, STORE, ordering);
        store(this, slot("value"), next);
    }

    @Uses("AtomicInt.getAndSet")
    public final long getAndSet(long next) {
        access(this, UPDATE, VOLATILE);
        return exchange(this, slot("value"), next);
    }

    @Uses("AtomicInt.compareAndSet")
    public final boolean compareAndSet(long expected, long next) {
        access(this, COMPARE, VOLATILE);
        return compareAndSwap(this, slot("value"), expected, next);
    }

    @Uses("AtomicInt.compareAndSet") public final boolean weakCompareAndSetVolatile(long expected, long next) { return swapWeakly(expected, next, VOLATILE); }
    @Uses("AtomicInt.compareAndSet") public final boolean weakCompareAndSetAcquire(long expected, long next) { return swapWeakly(expected, next, ACQUIRE); }
    @Uses("AtomicInt.compareAndSet") public final boolean weakCompareAndSetRelease(long expected, long next) { return swapWeakly(expected, next, RELEASE); }
    @Uses("AtomicInt.compareAndSet") public final boolean weakCompareAndSetPlain(long expected, long next) { return swapWeakly(expected, next, OPAQUE); }
    @Uses("AtomicInt.compareAndSet") public final boolean weakCompareAndSet(long expected, long next) { return swapWeakly(expected, next, OPAQUE); }

    private boolean swapWeakly(long expected, long next, String ordering) {
        if (WeakSwaps.fails()) return false;
        access(this, COMPARE, ordering);
        return compareAndSwap(this, slot("value"), expected, next);
    }

    @Uses("AtomicInt.compareAndSet") public final long compareAndExchange(long expected, long next) { return swap(expected, next, VOLATILE); }
    @Uses("AtomicInt.compareAndSet") public final long compareAndExchangeAcquire(long expected, long next) { return swap(expected, next, ACQUIRE); }
    @Uses("AtomicInt.compareAndSet") public final long compareAndExchangeRelease(long expected, long next) { return swap(expected, next, RELEASE); }

    private long swap(long expected, long next, String ordering) {
        access(this, COMPARE, ordering);
        while (!compareAndSwap(this, slot("value"), expected, next)) {
            long found = loadLong(this, slot("value"));
            if (found != expected) return found;
        }
        return expected;
    }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final long getAndUpdate(LongUnaryOperator update) {
        for (;;) {
            long old = get();
            if (compareAndSet(old, update.applyAsLong(old))) return old;
        }
    }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final long updateAndGet(LongUnaryOperator update) {
        for (;;) {
            long old = get(), next = update.applyAsLong(old);
            if (compareAndSet(old, next)) return next;
        }
    }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final long getAndAccumulate(long given, LongBinaryOperator join) { return getAndUpdate(old -> join.applyAsLong(old, given)); }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final long accumulateAndGet(long given, LongBinaryOperator join) { return updateAndGet(old -> join.applyAsLong(old, given)); }

    @Uses("AtomicInt.getAndAdd")
    public final long getAndAdd(long delta) {
        access(this, UPDATE, VOLATILE);
        for (;;) {
            long old = loadLong(this, slot("value"));
            if (compareAndSwap(this, slot("value"), old, old + delta)) return old;
        }
    }

    @Uses("AtomicInt.addAndGet") public final long addAndGet(long delta) { return getAndAdd(delta) + delta; }
    @Uses("AtomicInt.getAndIncrement") public final long getAndIncrement() { return getAndAdd(1); }
    @Uses("AtomicInt.incrementAndGet") public final long incrementAndGet() { return getAndAdd(1) + 1; }
    @Uses("AtomicInt.getAndDecrement") public final long getAndDecrement() { return getAndAdd(-1); }
    @Uses("AtomicInt.decrementAndGet") public final long decrementAndGet() { return getAndAdd(-1) - 1; }

    @Uses("AtomicInt.get") @Override public int intValue() { return (int) get(); }
    @Uses("AtomicInt.get") @Override public long longValue() { return get(); }
    @Uses("AtomicInt.get") @Override public float floatValue() { return get(); }
    @Uses("AtomicInt.get") @Override public double doubleValue() { return get(); }
    @Uses("AtomicInt.get") @Override public String toString() { return String.valueOf(get()); }
}
