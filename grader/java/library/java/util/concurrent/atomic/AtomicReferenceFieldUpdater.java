package java.util.concurrent.atomic;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.function.*;

@Uses("AtomicRef")
public class AtomicReferenceFieldUpdater<T, V> {
    private final Class<T> owner;
    private final int slot;

    private AtomicReferenceFieldUpdater(Class<T> owner, String field) {
        this.owner = owner;
        slot = FieldUpdaters.slotOf(owner, field, "L");
    }

    @Uses("AtomicRef")
    public static <T, V> AtomicReferenceFieldUpdater<T, V> newUpdater(Class<T> owner, Class<V> type, String field) {
        return new AtomicReferenceFieldUpdater<>(owner, field);
    }

    private void check(T object) {
        if (!isInstanceOfClass(object, owner)) throw new ClassCastException();
    }

    @Uses("AtomicRef.get")
    public final V get(T object) {
        check(object);
        access(object, LOAD, VOLATILE);
        return (V) load(object, slot);
    }

    @Uses("AtomicRef.set")
    public final void set(T object, V next) {
        check(object);
        access(object, STORE, VOLATILE);
        store(object, slot, next);
    }

    @Uses("AtomicRef.lazySet") public final void lazySet(T object, V next) { write(object, next, RELEASE); }

    private void write(T object, V next, String ordering) {
        check(object);
        access(object, STORE, ordering);
        store(object, slot, next);
    }

    @Uses("AtomicRef.getAndSet")
    public final V getAndSet(T object, V next) {
        check(object);
        access(object, UPDATE, VOLATILE);
        return (V) exchange(object, slot, next);
    }

    @Uses("AtomicRef.compareAndSet")
    public final boolean compareAndSet(T object, V expected, V next) {
        check(object);
        access(object, COMPARE, VOLATILE);
        return compareAndSwap(object, slot, expected, next);
    }

    @Uses("AtomicRef.compareAndSet") public final boolean weakCompareAndSet(T object, V expected, V next) { return swapWeakly(object, expected, next, OPAQUE); }

    private boolean swapWeakly(T object, V expected, V next, String ordering) {
        if (WeakSwaps.fails()) return false;
        check(object);
        access(object, COMPARE, ordering);
        return compareAndSwap(object, slot, expected, next);
    }

    @Uses({"AtomicRef.get", "AtomicRef.compareAndSet"})
    public final V getAndUpdate(T object, UnaryOperator<V> update) {
        for (;;) {
            V old = get(object);
            if (compareAndSet(object, old, update.apply(old))) return old;
        }
    }

    @Uses({"AtomicRef.get", "AtomicRef.compareAndSet"})
    public final V updateAndGet(T object, UnaryOperator<V> update) {
        for (;;) {
            V old = get(object), next = update.apply(old);
            if (compareAndSet(object, old, next)) return next;
        }
    }

    @Uses({"AtomicRef.get", "AtomicRef.compareAndSet"})
    public final V getAndAccumulate(T object, V given, BinaryOperator<V> join) { return getAndUpdate(object, old -> join.apply(old, given)); }

    @Uses({"AtomicRef.get", "AtomicRef.compareAndSet"})
    public final V accumulateAndGet(T object, V given, BinaryOperator<V> join) { return updateAndGet(object, old -> join.apply(old, given)); }
}
