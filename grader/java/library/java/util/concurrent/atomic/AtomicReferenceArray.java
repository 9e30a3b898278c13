package java.util.concurrent.atomic;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.function.*;

@Uses("AtomicRef")
public class AtomicReferenceArray<V> {
    private final Object slots;
    private final int length;

    public AtomicReferenceArray(int length) {
        if (length < 0) throw new NegativeArraySizeException(String.valueOf(length));
        this.length = length;
        slots = newAtomicSlots(length);
        for (int index = 0; index < length; index++) store(slots, index, null);
    }

    public AtomicReferenceArray(V[] initial) {
        this(initial.length);
        for (int index = 0; index < length; index++) store(slots, index, initial[index]);
    }

    public final int length() { return length; }

    private void check(int index) {
        if (index < 0 || index >= length) throw ArrayTools.outOfBounds(index, length);
    }

    @Uses("AtomicRef.get")
    public final V get(int index) {
        check(index);
        access(slots, LOAD, VOLATILE);
        return (V) load(slots, index);
    }

    @Uses("AtomicRef.set")
    public final void set(int index, V next) {
        check(index);
        access(slots, STORE, VOLATILE);
        store(slots, index, next);
    }

    @Uses("AtomicRef.getAcquire") public final V getAcquire(int index) { return read(index, ACQUIRE); }
    @Uses("AtomicRef.getOpaque") public final V getOpaque(int index) { return read(index, OPAQUE); }
    @Uses("AtomicRef.getPlain") public final V getPlain(int index) { return read(index, PLAIN); }
    @Uses("AtomicRef.lazySet") public final void lazySet(int index, V next) { write(index, next, RELEASE); }
    @Uses("AtomicRef.setRelease") public final void setRelease(int index, V next) { write(index, next, RELEASE); }
    @Uses("AtomicRef.setOpaque") public final void setOpaque(int index, V next) { write(index, next, OPAQUE); }
    @Uses("AtomicRef.setPlain") public final void setPlain(int index, V next) { write(index, next, PLAIN); }

    private V read(int index, String ordering) {
        check(index);
        access(slots, LOAD, ordering);
        return (V) load(slots, index);
    }

    private void write(int index, V next, String ordering) {
        check(index);
        access(slots, STORE, ordering);
        store(slots, index, next);
    }

    @Uses("AtomicRef.getAndSet")
    public final V getAndSet(int index, V next) {
        check(index);
        access(slots, UPDATE, VOLATILE);
        return (V) exchange(slots, index, next);
    }

    @Uses("AtomicRef.compareAndSet")
    public final boolean compareAndSet(int index, V expected, V next) {
        check(index);
        access(slots, COMPARE, VOLATILE);
        return compareAndSwap(slots, index, expected, next);
    }

    @Uses("AtomicRef.compareAndSet") public final boolean weakCompareAndSetVolatile(int index, V expected, V next) { return swapWeakly(index, expected, next, VOLATILE); }
    @Uses("AtomicRef.compareAndSet") public final boolean weakCompareAndSetAcquire(int index, V expected, V next) { return swapWeakly(index, expected, next, ACQUIRE); }
    @Uses("AtomicRef.compareAndSet") public final boolean weakCompareAndSetRelease(int index, V expected, V next) { return swapWeakly(index, expected, next, RELEASE); }
    @Uses("AtomicRef.compareAndSet") public final boolean weakCompareAndSetPlain(int index, V expected, V next) { return swapWeakly(index, expected, next, OPAQUE); }
    @Uses("AtomicRef.compareAndSet") public final boolean weakCompareAndSet(int index, V expected, V next) { return swapWeakly(index, expected, next, OPAQUE); }

    private boolean swapWeakly(int index, V expected, V next, String ordering) {
        if (WeakSwaps.fails()) return false;
        check(index);
        access(slots, COMPARE, ordering);
        return compareAndSwap(slots, index, expected, next);
    }

    @Uses("AtomicRef.compareAndSet") public final V compareAndExchange(int index, V expected, V next) { return swap(index, expected, next, VOLATILE); }
    @Uses("AtomicRef.compareAndSet") public final V compareAndExchangeAcquire(int index, V expected, V next) { return swap(index, expected, next, ACQUIRE); }
    @Uses("AtomicRef.compareAndSet") public final V compareAndExchangeRelease(int index, V expected, V next) { return swap(index, expected, next, RELEASE); }

    private V swap(int index, V expected, V next, String ordering) {
        check(index);
        access(slots, COMPARE, ordering);
        while (!compareAndSwap(slots, index, expected, next)) {
            V found = (V) load(slots, index);
            if (found != expected) return found;
        }
        return expected;
    }

    @Uses({"AtomicRef.get", "AtomicRef.compareAndSet"})
    public final V getAndUpdate(int index, UnaryOperator<V> update) {
        for (;;) {
            V old = get(index);
            if (compareAndSet(index, old, update.apply(old))) return old;
        }
    }

    @Uses({"AtomicRef.get", "AtomicRef.compareAndSet"})
    public final V updateAndGet(int index, UnaryOperator<V> update) {
        for (;;) {
            V old = get(index), next = update.apply(old);
            if (compareAndSet(index, old, next)) return next;
        }
    }

    @Uses({"AtomicRef.get", "AtomicRef.compareAndSet"})
    public final V getAndAccumulate(int index, V given, BinaryOperator<V> join) { return getAndUpdate(index, old -> join.apply(old, given)); }

    @Uses({"AtomicRef.get", "AtomicRef.compareAndSet"})
    public final V accumulateAndGet(int index, V given, BinaryOperator<V> join) { return updateAndGet(index, old -> join.apply(old, given)); }

    @Uses("AtomicRef.get")
    @Override
    public String toString() {
        var text = new StringBuilder("[");
        for (int index = 0; index < length; index++) text.append(index > 0 ? ", " : "").append(get(index));
        return text.append("]").toString();
    }
}
