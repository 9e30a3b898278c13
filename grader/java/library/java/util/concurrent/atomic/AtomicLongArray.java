package java.util.concurrent.atomic;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.function.*;

@Uses("AtomicIntArray")
public class AtomicLongArray {
    private final Object slots;
    private final int length;

    public AtomicLongArray(int length) {
        if (length < 0) throw new NegativeArraySizeException(String.valueOf(length));
        this.length = length;
        slots = newAtomicSlots(length);
    }

    public AtomicLongArray(long[] initial) {
        this(initial.length);
        for (int index = 0; index < length; index++) store(slots, index, initial[index]);
    }

    public final int length() { return length; }

    private void check(int index) {
        if (index < 0 || index >= length) throw ArrayTools.outOfBounds(index, length);
    }

    @Uses("AtomicIntArray.get")
    public final long get(int index) {
        check(index);
        access(slots, LOAD, VOLATILE);
        return loadLong(slots, index);
    }

    @Uses("AtomicIntArray.set")
    public final void set(int index, long next) {
        check(index);
        access(slots, STORE, VOLATILE);
        store(slots, index, next);
    }

    @Uses("AtomicIntArray.getAcquire") public final long getAcquire(int index) { return read(index, ACQUIRE); }
    @Uses("AtomicIntArray.getOpaque") public final long getOpaque(int index) { return read(index, OPAQUE); }
    @Uses("AtomicIntArray.getPlain") public final long getPlain(int index) { return read(index, PLAIN); }
    @Uses("AtomicIntArray.lazySet") public final void lazySet(int index, long next) { write(index, next, RELEASE); }
    @Uses("AtomicIntArray.setRelease") public final void setRelease(int index, long next) { write(index, next, RELEASE); }
    @Uses("AtomicIntArray.setOpaque") public final void setOpaque(int index, long next) { write(index, next, OPAQUE); }
    @Uses("AtomicIntArray.setPlain") public final void setPlain(int index, long next) { write(index, next, PLAIN); }

    private long read(int index, String ordering) {
        check(index);
        access(slots, LOAD, ordering);
        return loadLong(slots, index);
    }

    private void write(int index, long next, String ordering) {
        check(index);
        access(slots, STORE, ordering);
        store(slots, index, next);
    }

    @Uses("AtomicIntArray.getAndSet")
    public final long getAndSet(int index, long next) {
        check(index);
        access(slots, UPDATE, VOLATILE);
        return exchange(slots, index, next);
    }

    @Uses("AtomicIntArray.compareAndSet")
    public final boolean compareAndSet(int index, long expected, long next) {
        check(index);
        access(slots, COMPARE, VOLATILE);
        return compareAndSwap(slots, index, expected, next);
    }

    @Uses("AtomicIntArray.compareAndSet") public final boolean weakCompareAndSetVolatile(int index, long expected, long next) { return swapWeakly(index, expected, next, VOLATILE); }
    @Uses("AtomicIntArray.compareAndSet") public final boolean weakCompareAndSetAcquire(int index, long expected, long next) { return swapWeakly(index, expected, next, ACQUIRE); }
    @Uses("AtomicIntArray.compareAndSet") public final boolean weakCompareAndSetRelease(int index, long expected, long next) { return swapWeakly(index, expected, next, RELEASE); }
    @Uses("AtomicIntArray.compareAndSet") public final boolean weakCompareAndSetPlain(int index, long expected, long next) { return swapWeakly(index, expected, next, OPAQUE); }
    @Uses("AtomicIntArray.compareAndSet") public final boolean weakCompareAndSet(int index, long expected, long next) { return swapWeakly(index, expected, next, OPAQUE); }

    private boolean swapWeakly(int index, long expected, long next, String ordering) {
        if (WeakSwaps.fails()) return false;
        check(index);
        access(slots, COMPARE, ordering);
        return compareAndSwap(slots, index, expected, next);
    }

    @Uses("AtomicIntArray.compareAndSet") public final long compareAndExchange(int index, long expected, long next) { return swap(index, expected, next, VOLATILE); }
    @Uses("AtomicIntArray.compareAndSet") public final long compareAndExchangeAcquire(int index, long expected, long next) { return swap(index, expected, next, ACQUIRE); }
    @Uses("AtomicIntArray.compareAndSet") public final long compareAndExchangeRelease(int index, long expected, long next) { return swap(index, expected, next, RELEASE); }

    private long swap(int index, long expected, long next, String ordering) {
        check(index);
        access(slots, COMPARE, ordering);
        while (!compareAndSwap(slots, index, expected, next)) {
            long found = loadLong(slots, index);
            if (found != expected) return found;
        }
        return expected;
    }

    @Uses({"AtomicIntArray.get", "AtomicIntArray.compareAndSet"})
    public final long getAndUpdate(int index, LongUnaryOperator update) {
        for (;;) {
            long old = get(index);
            if (compareAndSet(index, old, update.applyAsLong(old))) return old;
        }
    }

    @Uses({"AtomicIntArray.get", "AtomicIntArray.compareAndSet"})
    public final long updateAndGet(int index, LongUnaryOperator update) {
        for (;;) {
            long old = get(index), next = update.applyAsLong(old);
            if (compareAndSet(index, old, next)) return next;
        }
    }

    @Uses({"AtomicIntArray.get", "AtomicIntArray.compareAndSet"})
    public final long getAndAccumulate(int index, long given, LongBinaryOperator join) { return getAndUpdate(index, old -> join.applyAsLong(old, given)); }

    @Uses({"AtomicIntArray.get", "AtomicIntArray.compareAndSet"})
    public final long accumulateAndGet(int index, long given, LongBinaryOperator join) { return updateAndGet(index, old -> join.applyAsLong(old, given)); }

    @Uses("AtomicIntArray.getAndAdd")
    public final long getAndAdd(int index, long delta) {
        check(index);
        access(slots, UPDATE, VOLATILE);
        for (;;) {
            long old = loadLong(slots, index);
            if (compareAndSwap(slots, index, old, old + delta)) return old;
        }
    }

    @Uses("AtomicIntArray.getAndAdd") public final long addAndGet(int index, long delta) { return getAndAdd(index, delta) + delta; }
    @Uses("AtomicIntArray.getAndAdd") public final long getAndIncrement(int index) { return getAndAdd(index, 1); }
    @Uses("AtomicIntArray.getAndAdd") public final long incrementAndGet(int index) { return getAndAdd(index, 1) + 1; }
    @Uses("AtomicIntArray.getAndAdd") public final long getAndDecrement(int index) { return getAndAdd(index, -1); }
    @Uses("AtomicIntArray.getAndAdd") public final long decrementAndGet(int index) { return getAndAdd(index, -1) - 1; }

    @Uses("AtomicIntArray.get")
    @Override
    public String toString() {
        var text = new StringBuilder("[");
        for (int index = 0; index < length; index++) text.append(index > 0 ? ", " : "").append(get(index));
        return text.append("]").toString();
    }
}
