package java.util.concurrent.atomic;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.function.*;

@Uses("AtomicInt")
public class AtomicInteger extends Number {
    private volatile int value;

    public AtomicInteger() {}
    public AtomicInteger(int initial) { value = initial; }

    @Uses("AtomicInt.get")
    public final int get() {
        access(this, LOAD, VOLATILE);
        return loadInt(this, slot("value"));
    }

    @Uses("AtomicInt.set")
    public final void set(int next) {
        access(this, STORE, VOLATILE);
        store(this, slot("value"), next);
    }

    @Uses("AtomicInt.getAcquire") public final int getAcquire() { return read(ACQUIRE); }
    @Uses("AtomicInt.getOpaque") public final int getOpaque() { return read(OPAQUE); }
    @Uses("AtomicInt.getPlain") public final int getPlain() { return read(PLAIN); }
    @Uses("AtomicInt.lazySet") public final void lazySet(int next) { write(next, RELEASE); }
    @Uses("AtomicInt.setRelease") public final void setRelease(int next) { write(next, RELEASE); }
    @Uses("AtomicInt.setOpaque") public final void setOpaque(int next) { write(next, OPAQUE); }
    @Uses("AtomicInt.setPlain") public final void setPlain(int next) { write(next, PLAIN); }

    private int read(String ordering) {
        access(this, LOAD, ordering);
        return loadInt(this, slot("value"));
    }

    private void write(int next, String ordering) {
        access(this, STORE, ordering);
        store(this, slot("value"), next);
    }

    @Uses("AtomicInt.getAndSet")
    public final int getAndSet(int next) {
        access(this, UPDATE, VOLATILE);
        return exchange(this, slot("value"), next);
    }

    @Uses("AtomicInt.compareAndSet")
    public final boolean compareAndSet(int expected, int next) {
        access(this, COMPARE, VOLATILE);
        return compareAndSwap(this, slot("value"), expected, next);
    }

    @Uses("AtomicInt.compareAndSet") public final boolean weakCompareAndSetVolatile(int expected, int next) { return swapWeakly(expected, next, VOLATILE); }
    @Uses("AtomicInt.compareAndSet") public final boolean weakCompareAndSetAcquire(int expected, int next) { return swapWeakly(expected, next, ACQUIRE); }
    @Uses("AtomicInt.compareAndSet") public final boolean weakCompareAndSetRelease(int expected, int next) { return swapWeakly(expected, next, RELEASE); }
    @Uses("AtomicInt.compareAndSet") public final boolean weakCompareAndSetPlain(int expected, int next) { return swapWeakly(expected, next, OPAQUE); }
    @Uses("AtomicInt.compareAndSet") public final boolean weakCompareAndSet(int expected, int next) { return swapWeakly(expected, next, OPAQUE); }

    private boolean swapWeakly(int expected, int next, String ordering) {
        if (WeakSwaps.fails()) return false;
        access(this, COMPARE, ordering);
        return compareAndSwap(this, slot("value"), expected, next);
    }

    @Uses("AtomicInt.compareAndSet") public final int compareAndExchange(int expected, int next) { return swap(expected, next, VOLATILE); }
    @Uses("AtomicInt.compareAndSet") public final int compareAndExchangeAcquire(int expected, int next) { return swap(expected, next, ACQUIRE); }
    @Uses("AtomicInt.compareAndSet") public final int compareAndExchangeRelease(int expected, int next) { return swap(expected, next, RELEASE); }

    private int swap(int expected, int next, String ordering) {
        access(this, COMPARE, ordering);
        while (!compareAndSwap(this, slot("value"), expected, next)) {
            int found = loadInt(this, slot("value"));
            if (found != expected) return found;
        }
        return expected;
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
        access(this, UPDATE, VOLATILE);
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
