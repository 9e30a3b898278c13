package java.util.concurrent.atomic;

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
        step(slots);
        return (V) load(slots, index);
    }

    @Uses("AtomicRef.getAcquire") public final V getAcquire(int index) { return get(index); }

    @Uses("AtomicRef.set")
    public final void set(int index, V next) {
        check(index);
        step(slots);
        store(slots, index, next);
    }

    @Uses("AtomicRef.lazySet") public final void lazySet(int index, V next) { set(index, next); }
    @Uses("AtomicRef.setRelease") public final void setRelease(int index, V next) { set(index, next); }

    @Uses("AtomicRef.getAndSet")
    public final V getAndSet(int index, V next) {
        check(index);
        step(slots);
        return (V) exchange(slots, index, next);
    }

    @Uses("AtomicRef.compareAndSet")
    public final boolean compareAndSet(int index, V expected, V next) {
        check(index);
        step(slots);
        return compareAndSwap(slots, index, expected, next);
    }

    @Uses("AtomicRef.compareAndSet")
    public final boolean weakCompareAndSetVolatile(int index, V expected, V next) { return !WeakSwaps.fails() && compareAndSet(index, expected, next); }

    @Uses("AtomicRef.compareAndSet")
    public final V compareAndExchange(int index, V expected, V next) {
        check(index);
        step(slots);
        for (;;) {
            V found = (V) load(slots, index);
            if (found != expected || compareAndSwap(slots, index, expected, next)) return found;
        }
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
