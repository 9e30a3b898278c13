package java.util.concurrent.atomic;

import static interleave.internal.Accesses.*;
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
        access(slots, LOAD, VOLATILE);
        return loadInt(slots, index);
    }

    @Uses("AtomicIntArray.set")
    public final void set(int index, int next) {
        check(index);
        access(slots, STORE, VOLATILE);
        store(slots, index, next);
    }

    @Uses("AtomicIntArray.getAcquire") public final int getAcquire(int index) { return read(index, ACQUIRE); }
    @Uses("AtomicIntArray.getOpaque") public final int getOpaque(int index) { return read(index, OPAQUE); }
    @Uses("AtomicIntArray.getPlain") public final int getPlain(int index) { return read(index, PLAIN); }
    @Uses("AtomicIntArray.lazySet") public final void lazySet(int index, int next) { write(index, next, RELEASE); }
    @Uses("AtomicIntArray.setRelease") public final void setRelease(int index, int next) { write(index, next, RELEASE); }
    @Uses("AtomicIntArray.setOpaque") public final void setOpaque(int index, int next) { write(index, next, OPAQUE); }
    @Uses("AtomicIntArray.setPlain") public final void setPlain(int index, int next) { write(index, next, PLAIN); }

    private int read(int index, String ordering) {
        check(index);
        access(slots, LOAD, ordering);
        return loadInt(slots, index);
    }

    private void write(int index, int next, String ordering) {
        check(index);
        access(slots, STORE, ordering);
        store(slots, index, next);
    }

    @Uses("AtomicIntArray.getAndSet")
    public final int getAndSet(int index, int next) {
        check(index);
        access(slots, UPDATE, VOLATILE);
        return exchange(slots, index, next);
    }

    @Uses("AtomicIntArray.compareAndSet")
    public final boolean compareAndSet(int index, int expected, int next) {
        check(index);
        access(slots, COMPARE, VOLATILE);
        return compareAndSwap(slots, index, expected, next);
    }

    @Uses("AtomicIntArray.compareAndSet") public final boolean weakCompareAndSetVolatile(int index, int expected, int next) { return swapWeakly(index, expected, next, VOLATILE); }
    @Uses("AtomicIntArray.compareAndSet") public final boolean weakCompareAndSetAcquire(int index, int expected, int next) { return swapWeakly(index, expected, next, ACQUIRE); }
    @Uses("AtomicIntArray.compareAndSet") public final boolean weakCompareAndSetRelease(int index, int expected, int next) { return swapWeakly(index, expected, next, RELEASE); }
    @Uses("AtomicIntArray.compareAndSet") public final boolean weakCompareAndSetPlain(int index, int expected, int next) { return swapWeakly(index, expected, next, OPAQUE); }
    @Uses("AtomicIntArray.compareAndSet") public final boolean weakCompareAndSet(int index, int expected, int next) { return swapWeakly(index, expected, next, OPAQUE); }

    private boolean swapWeakly(int index, int expected, int next, String ordering) {
        if (WeakSwaps.fails()) return false;
        check(index);
        access(slots, COMPARE, ordering);
        return compareAndSwap(slots, index, expected, next);
    }

    @Uses("AtomicIntArray.compareAndSet") public final int compareAndExchange(int index, int expected, int next) { return swap(index, expected, next, VOLATILE); }
    @Uses("AtomicIntArray.compareAndSet") public final int compareAndExchangeAcquire(int index, int expected, int next) { return swap(index, expected, next, ACQUIRE); }
    @Uses("AtomicIntArray.compareAndSet") public final int compareAndExchangeRelease(int index, int expected, int next) { return swap(index, expected, next, RELEASE); }

    private int swap(int index, int expected, int next, String ordering) {
        check(index);
        access(slots, COMPARE, ordering);
        while (!compareAndSwap(slots, index, expected, next)) {
            int found = loadInt(slots, index);
            if (found != expected) return found;
        }
        return expected;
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
        access(slots, UPDATE, VOLATILE);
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
