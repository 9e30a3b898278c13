package java.util.concurrent.atomic;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.function.*;

@Uses("AtomicInt")
public class AtomicIntegerFieldUpdater<T> {
    private final Class<T> owner;
    private final int slot;

    private AtomicIntegerFieldUpdater(Class<T> owner, String field) {
        this.owner = owner;
        slot = FieldUpdaters.slotOf(owner, field, "I");
    }

    @Uses("AtomicInt")
    public static <T> AtomicIntegerFieldUpdater<T> newUpdater(Class<T> owner, String field) {
        return new AtomicIntegerFieldUpdater<>(owner, field);
    }

    private void check(T object) {
        if (!isInstanceOfClass(object, owner)) throw new ClassCastException();
    }

    @Uses("AtomicInt.get")
    public final int get(T object) {
        check(object);
        access(object, LOAD, VOLATILE);
        return loadInt(object, slot);
    }

    @Uses("AtomicInt.set")
    public final void set(T object, int next) {
        check(object);
        access(object, STORE, VOLATILE);
        store(object, slot, next);
    }

    @Uses("AtomicInt.lazySet") public final void lazySet(T object, int next) { write(object, next, RELEASE); }

    private void write(T object, int next, String ordering) {
        check(object);
        access(object, STORE, ordering);
        store(object, slot, next);
    }

    @Uses("AtomicInt.getAndSet")
    public final int getAndSet(T object, int next) {
        check(object);
        access(object, UPDATE, VOLATILE);
        return exchange(object, slot, next);
    }

    @Uses("AtomicInt.compareAndSet")
    public final boolean compareAndSet(T object, int expected, int next) {
        check(object);
        access(object, COMPARE, VOLATILE);
        return compareAndSwap(object, slot, expected, next);
    }

    @Uses("AtomicInt.compareAndSet") public final boolean weakCompareAndSet(T object, int expected, int next) { return swapWeakly(object, expected, next, OPAQUE); }

    private boolean swapWeakly(T object, int expected, int next, String ordering) {
        if (WeakSwaps.fails()) return false;
        check(object);
        access(object, COMPARE, ordering);
        return compareAndSwap(object, slot, expected, next);
    }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final int getAndUpdate(T object, IntUnaryOperator update) {
        for (;;) {
            int old = get(object);
            if (compareAndSet(object, old, update.applyAsInt(old))) return old;
        }
    }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final int updateAndGet(T object, IntUnaryOperator update) {
        for (;;) {
            int old = get(object), next = update.applyAsInt(old);
            if (compareAndSet(object, old, next)) return next;
        }
    }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final int getAndAccumulate(T object, int given, IntBinaryOperator join) { return getAndUpdate(object, old -> join.applyAsInt(old, given)); }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final int accumulateAndGet(T object, int given, IntBinaryOperator join) { return updateAndGet(object, old -> join.applyAsInt(old, given)); }

    @Uses("AtomicInt.getAndAdd")
    public final int getAndAdd(T object, int delta) {
        check(object);
        access(object, UPDATE, VOLATILE);
        for (;;) {
            int old = loadInt(object, slot);
            if (compareAndSwap(object, slot, old, old + delta)) return old;
        }
    }

    @Uses("AtomicInt.addAndGet") public final int addAndGet(T object, int delta) { return getAndAdd(object, delta) + delta; }
    @Uses("AtomicInt.getAndIncrement") public final int getAndIncrement(T object) { return getAndAdd(object, 1); }
    @Uses("AtomicInt.incrementAndGet") public final int incrementAndGet(T object) { return getAndAdd(object, 1) + 1; }
    @Uses("AtomicInt.getAndDecrement") public final int getAndDecrement(T object) { return getAndAdd(object, -1); }
    @Uses("AtomicInt.decrementAndGet") public final int decrementAndGet(T object) { return getAndAdd(object, -1) - 1; }
}
