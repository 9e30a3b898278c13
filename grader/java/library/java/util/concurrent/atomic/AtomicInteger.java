package java.util.concurrent.atomic;

import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.function.*;

@Uses("AtomicInt")
public class AtomicInteger extends Number {
    private volatile int value;

    public AtomicInteger() {}
    public AtomicInteger(int initial) { value = initial; }

    @Uses("AtomicInt.get") public final int get() { return value; }
    @Uses("AtomicInt.getAcquire") public final int getAcquire() { return get(); }
    @Uses("AtomicInt.set") public final void set(int next) { value = next; }
    @Uses("AtomicInt.lazySet") public final void lazySet(int next) { set(next); }
    @Uses("AtomicInt.setRelease") public final void setRelease(int next) { set(next); }

    @Uses("AtomicInt.getAndSet")
    public final int getAndSet(int next) {
        step(this);
        return exchange(this, slot("value"), next);
    }

    @Uses("AtomicInt.compareAndSet")
    public final boolean compareAndSet(int expected, int next) {
        step(this);
        return compareAndSwap(this, slot("value"), expected, next);
    }

    @Uses("AtomicInt.compareAndSet")
    public final boolean weakCompareAndSetVolatile(int expected, int next) { return !WeakSwaps.fails() && compareAndSet(expected, next); }

    @Uses("AtomicInt.compareAndSet")
    public final int compareAndExchange(int expected, int next) {
        step(this);
        for (;;) {
            int found = loadInt(this, slot("value"));
            if (found != expected || compareAndSwap(this, slot("value"), expected, next)) return found;
        }
    }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final int getAndUpdate(IntUnaryOperator update) {
        for (;;) {
            int old = get();
            if (compareAndSet(old, update.applyAsInt(old))) return old;
        }
    }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final int updateAndGet(IntUnaryOperator update) {
        for (;;) {
            int old = get(), next = update.applyAsInt(old);
            if (compareAndSet(old, next)) return next;
        }
    }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final int getAndAccumulate(int given, IntBinaryOperator join) { return getAndUpdate(old -> join.applyAsInt(old, given)); }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final int accumulateAndGet(int given, IntBinaryOperator join) { return updateAndGet(old -> join.applyAsInt(old, given)); }

    @Uses("AtomicInt.getAndAdd")
    public final int getAndAdd(int delta) {
        step(this);
        for (;;) {
            int old = loadInt(this, slot("value"));
            if (compareAndSwap(this, slot("value"), old, old + delta)) return old;
        }
    }

    @Uses("AtomicInt.addAndGet") public final int addAndGet(int delta) { return getAndAdd(delta) + delta; }
    @Uses("AtomicInt.getAndIncrement") public final int getAndIncrement() { return getAndAdd(1); }
    @Uses("AtomicInt.incrementAndGet") public final int incrementAndGet() { return getAndAdd(1) + 1; }
    @Uses("AtomicInt.getAndDecrement") public final int getAndDecrement() { return getAndAdd(-1); }
    @Uses("AtomicInt.decrementAndGet") public final int decrementAndGet() { return getAndAdd(-1) - 1; }

    @Uses("AtomicInt.get") @Override public int intValue() { return get(); }
    @Uses("AtomicInt.get") @Override public long longValue() { return get(); }
    @Uses("AtomicInt.get") @Override public float floatValue() { return get(); }
    @Uses("AtomicInt.get") @Override public double doubleValue() { return get(); }
    @Uses("AtomicInt.get") @Override public String toString() { return String.valueOf(get()); }
}
