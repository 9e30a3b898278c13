package java.util.concurrent.atomic;

import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.function.*;

@Uses("AtomicIntArray")
public class AtomicIntegerArray {
    private final Object slots;
    private final int length;

    public AtomicIntegerArray(int length) {
        if (length < 0) throw new NegativeArraySizeException(String.valueOf(length));
        this.length = length;
        slots = newAtomicSlots(length);
    }

    public AtomicIntegerArray(int[] initial) {
        this(initial.length);
        for (int index = 0; index < length; index++) store(slots, index, initial[index]);
    }

    public final int length() { return length; }

    private void check(int index) {
        if (index < 0 || index >= length) throw ArrayTools.outOfBounds(index, length);
    }

    @Uses("AtomicIntArray.get")
    public final int get(int index) {
        check(index);
        step(slots);
        return loadInt(slots, index);
    }

    @Uses("AtomicIntArray.getAcquire") public final int getAcquire(int index) { return get(index); }

    @Uses("AtomicIntArray.set")
    public final void set(int index, int next) {
        check(index);
        step(slots);
        store(slots, index, next);
    }

    @Uses("AtomicIntArray.lazySet") public final void lazySet(int index, int next) { set(index, next); }
    @Uses("AtomicIntArray.setRelease") public final void setRelease(int index, int next) { set(index, next); }

    @Uses("AtomicIntArray.getAndSet")
    public final int getAndSet(int index, int next) {
        check(index);
        step(slots);
        return exchange(slots, index, next);
    }

    @Uses("AtomicIntArray.compareAndSet")
    public final boolean compareAndSet(int index, int expected, int next) {
        check(index);
        step(slots);
        return compareAndSwap(slots, index, expected, next);
    }

    @Uses("AtomicIntArray.compareAndSet")
    public final boolean weakCompareAndSetVolatile(int index, int expected, int next) { return !WeakSwaps.fails() && compareAndSet(index, expected, next); }

    @Uses("AtomicIntArray.compareAndSet")
    public final int compareAndExchange(int index, int expected, int next) {
        check(index);
        step(slots);
        for (;;) {
            int found = loadInt(slots, index);
            if (found != expected || compareAndSwap(slots, index, expected, next)) return found;
        }
    }

    @Uses({"AtomicIntArray.get", "AtomicIntArray.compareAndSet"})
    public final int getAndUpdate(int index, IntUnaryOperator update) {
        for (;;) {
            int old = get(index);
            if (compareAndSet(index, old, update.applyAsInt(old))) return old;
        }
    }

    @Uses({"AtomicIntArray.get", "AtomicIntArray.compareAndSet"})
    public final int updateAndGet(int index, IntUnaryOperator update) {
        for (;;) {
            int old = get(index), next = update.applyAsInt(old);
            if (compareAndSet(index, old, next)) return next;
        }
    }

    @Uses({"AtomicIntArray.get", "AtomicIntArray.compareAndSet"})
    public final int getAndAccumulate(int index, int given, IntBinaryOperator join) { return getAndUpdate(index, old -> join.applyAsInt(old, given)); }

    @Uses({"AtomicIntArray.get", "AtomicIntArray.compareAndSet"})
    public final int accumulateAndGet(int index, int given, IntBinaryOperator join) { return updateAndGet(index, old -> join.applyAsInt(old, given)); }

    @Uses("AtomicIntArray.getAndAdd")
    public final int getAndAdd(int index, int delta) {
        check(index);
        step(slots);
        for (;;) {
            int old = loadInt(slots, index);
            if (compareAndSwap(slots, index, old, old + delta)) return old;
        }
    }

    @Uses("AtomicIntArray.getAndAdd") public final int addAndGet(int index, int delta) { return getAndAdd(index, delta) + delta; }
    @Uses("AtomicIntArray.getAndAdd") public final int getAndIncrement(int index) { return getAndAdd(index, 1); }
    @Uses("AtomicIntArray.getAndAdd") public final int incrementAndGet(int index) { return getAndAdd(index, 1) + 1; }
    @Uses("AtomicIntArray.getAndAdd") public final int getAndDecrement(int index) { return getAndAdd(index, -1); }
    @Uses("AtomicIntArray.getAndAdd") public final int decrementAndGet(int index) { return getAndAdd(index, -1) - 1; }

    @Uses("AtomicIntArray.get")
    @Override
    public String toString() {
        var text = new StringBuilder("[");
        for (int index = 0; index < length; index++) text.append(index > 0 ? ", " : "").append(get(index));
        return text.append("]").toString();
    }
}
