package java.util.concurrent.atomic;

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
        step(slots);
        return loadLong(slots, index);
    }

    @Uses("AtomicIntArray.getAcquire") public final long getAcquire(int index) { return get(index); }

    @Uses("AtomicIntArray.set")
    public final void set(int index, long next) {
        check(index);
        step(slots);
        store(slots, index, next);
    }

    @Uses("AtomicIntArray.lazySet") public final void lazySet(int index, long next) { set(index, next); }
    @Uses("AtomicIntArray.setRelease") public final void setRelease(int index, long next) { set(index, next); }

    @Uses("AtomicIntArray.getAndSet")
    public final long getAndSet(int index, long next) {
        check(index);
        step(slots);
        return exchange(slots, index, next);
    }

    @Uses("AtomicIntArray.compareAndSet")
    public final boolean compareAndSet(int index, long expected, long next) {
        check(index);
        step(slots);
        return compareAndSwap(slots, index, expected, next);
    }

    @Uses("AtomicIntArray.compareAndSet")
    public final boolean weakCompareAndSetVolatile(int index, long expected, long next) { return !WeakSwaps.fails() && compareAndSet(index, expected, next); }

    @Uses("AtomicIntArray.compareAndSet")
    public final long compareAndExchange(int index, long expected, long next) {
        check(index);
        step(slots);
        for (;;) {
            long found = loadLong(slots, index);
            if (found != expected || compareAndSwap(slots, index, expected, next)) return found;
        }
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
        step(slots);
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
