package java.util.concurrent.atomic;

import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.function.*;

@Uses("AtomicInt")
public class AtomicLong extends Number {
    private volatile long value;

    public AtomicLong() {}
    public AtomicLong(long initial) { value = initial; }

    @Uses("AtomicInt.get") public final long get() { return value; }
    @Uses("AtomicInt.getAcquire") public final long getAcquire() { return get(); }
    @Uses("AtomicInt.set") public final void set(long next) { value = next; }
    @Uses("AtomicInt.lazySet") public final void lazySet(long next) { set(next); }
    @Uses("AtomicInt.setRelease") public final void setRelease(long next) { set(next); }

    @Uses("AtomicInt.getAndSet")
    public final long getAndSet(long next) {
        step(this);
        return exchange(this, slot("value"), next);
    }

    @Uses("AtomicInt.compareAndSet")
    public final boolean compareAndSet(long expected, long next) {
        step(this);
        return compareAndSwap(this, slot("value"), expected, next);
    }

    @Uses("AtomicInt.compareAndSet")
    public final boolean weakCompareAndSetVolatile(long expected, long next) { return !WeakSwaps.fails() && compareAndSet(expected, next); }

    @Uses("AtomicInt.compareAndSet")
    public final long compareAndExchange(long expected, long next) {
        step(this);
        for (;;) {
            long found = loadLong(this, slot("value"));
            if (found != expected || compareAndSwap(this, slot("value"), expected, next)) return found;
        }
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
        step(this);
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
