package java.util.concurrent.atomic;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.function.*;

@Uses("AtomicInt")
public class AtomicLongFieldUpdater<T> {
    private final Class<T> owner;
    private final int slot;

    private AtomicLongFieldUpdater(Class<T> owner, String field) {
        this.owner = owner;
        slot = FieldUpdaters.slotOf(owner, field, "J");
    }

    @Uses("AtomicInt")
    public static <T> AtomicLongFieldUpdater<T> newUpdater(Class<T> owner, String field) {
        return new AtomicLongFieldUpdater<>(owner, field);
    }

    private void check(T object) {
        if (!isInstanceOfClass(object, owner)) throw new ClassCastException();
    }

    @Uses("AtomicInt.get")
    public final long get(T object) {
        check(object);
        access(object, LOAD, VOLATILE);
        return loadLong(object, slot);
    }

    @Uses("AtomicInt.set")
    public final void set(T object, long next) {
        check(object);
        access(object, STORE, VOLATILE);
        store(object, slot, next);
    }

    @Uses("AtomicInt.lazySet") public final void lazySet(T object, long next) { write(object, next, RELEASE); }

    private void write(T object, long next, String ordering) {
        check(object);
        access(object, STORE, ordering);
        store(object, slot, next);
    }

    @Uses("AtomicInt.getAndSet")
    public final long getAndSet(T object, long next) {
        check(object);
        access(object, UPDATE, VOLATILE);
        return exchange(object, slot, next);
    }

    @Uses("AtomicInt.compareAndSet")
    public final boolean compareAndSet(T object, long expected, long next) {
        check(object);
        access(object, COMPARE, VOLATILE);
        return compareAndSwap(object, slot, expected, next);
    }

    @Uses("AtomicInt.compareAndSet") public final boolean weakCompareAndSet(T object, long expected, long next) { return swapWeakly(object, expected, next, OPAQUE); }

    private boolean swapWeakly(T object, long expected, long next, String ordering) {
        if (WeakSwaps.fails()) return false;
        check(object);
        access(object, COMPARE, ordering);
        return compareAndSwap(object, slot, expected, next);
    }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final long getAndUpdate(T object, LongUnaryOperator update) {
        for (;;) {
            long old = get(object);
            if (compareAndSet(object, old, update.applyAsLong(old))) return old;
        }
    }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final long updateAndGet(T object, LongUnaryOperator update) {
        for (;;) {
            long old = get(object), next = update.applyAsLong(old);
            if (compareAndSet(object, old, next)) return next;
        }
    }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final long getAndAccumulate(T object, long given, LongBinaryOperator join) { return getAndUpdate(object, old -> join.applyAsLong(old, given)); }

    @Uses({"AtomicInt.get", "AtomicInt.compareAndSet"})
    public final long accumulateAndGet(T object, long given, LongBinaryOperator join) { return updateAndGet(object, old -> join.applyAsLong(old, given)); }

    @Uses("AtomicInt.getAndAdd")
    public final long getAndAdd(T object, long delta) {
        check(object);
        access(object, UPDATE, VOLATILE);
        for (;;) {
            long old = loadLong(object, slot);
            if (compareAndSwap(object, slot, old, old + delta)) return old;
        }
    }

    @Uses("AtomicInt.addAndGet") public final long addAndGet(T object, long delta) { return getAndAdd(object, delta) + delta; }
    @Uses("AtomicInt.getAndIncrement") public final long getAndIncrement(T object) { return getAndAdd(object, 1); }
    @Uses("AtomicInt.incrementAndGet") public final long incrementAndGet(T object) { return getAndAdd(object, 1) + 1; }
    @Uses("AtomicInt.getAndDecrement") public final long getAndDecrement(T object) { return getAndAdd(object, -1); }
    @Uses("AtomicInt.decrementAndGet") public final long decrementAndGet(T object) { return getAndAdd(object, -1) - 1; }
}
