package java.lang.invoke;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

import interleave.internal.*;

/** What lower/handle-calls.ts makes of the calls of a VarHandle. A value that is declared an Object may be a bare primitive. */
final class HandleAccesses {
    private static final class Handle extends VarHandle {
        final int index;

        Handle(int index) { this.index = index; }
    }

    private HandleAccesses() {}

    /** The object whose only slot is that element. It throws what a read of the element would. */
    @Operation("cellOf") static native Object cellOf(Object array, int index);
    @Operation("checkStore") static native void checkStore(Object array, Object value);

    static VarHandle newHandle(int index) { return new Handle(index); }
    static int indexOf(Handle handle) { return handle.index; }

    static Object notNull(Object holder) {
        checkNotNull(holder);
        return holder;
    }

    static Throwable wrongTypes(String method) {
        return new WrongMethodTypeException(join(method, "() is called with arguments or a result that do not fit this handle"));
    }

    static Throwable unsupportedMode(String method) { return new UnsupportedOperationException(); }

    static Throwable refuseFractions(String method) {
        forbid(join(method, "() on a float or a double is not supported. Keep the number in an int or a long."));
        return null;
    }

    static Object get(Object holder, int slot, String ordering) {
        access(holder, LOAD, ordering);
        return load(holder, slot);
    }

    static void set(Object holder, int slot, Object next, String ordering) {
        access(holder, STORE, ordering);
        store(holder, slot, next);
    }

    static Object getAndSet(Object holder, int slot, Object next, String ordering) {
        access(holder, UPDATE, ordering);
        return exchange(holder, slot, next);
    }

    static boolean compareAndSet(Object holder, int slot, Object expected, Object next, String ordering) {
        access(holder, COMPARE, ordering);
        return compareAndSwap(holder, slot, expected, next);
    }

    static boolean weakCompareAndSet(Object holder, int slot, Object expected, Object next, String ordering) {
        return !WeakSwaps.fails() && compareAndSet(holder, slot, expected, next, ordering);
    }

    static Object compareAndExchange(Object holder, int slot, Object expected, Object next, String ordering) {
        access(holder, COMPARE, ordering);
        while (!compareAndSwap(holder, slot, expected, next)) {
            Object found = load(holder, slot);
            if (found != expected) return found;
        }
        return expected;
    }

    /** The operator is the end of the method's name, and the type a descriptor. */
    static long updateNumber(Object holder, int slot, long operand, String ordering, String type, String operator) {
        access(holder, UPDATE, ordering);
        for (;;) {
            long old = loadLong(holder, slot);
            long wide = operator == "Add" ? old + operand : operator == "Or" ? old | operand : operator == "And" ? old & operand : old ^ operand;
            long next = type == "J" ? wide : type == "I" ? (int) wide : type == "S" ? (short) wide : type == "C" ? (char) wide : (byte) wide;
            if (compareAndSwap(holder, slot, old, next)) return old;
        }
    }

    static boolean updateBoolean(Object holder, int slot, boolean operand, String ordering, String operator) {
        access(holder, UPDATE, ordering);
        for (;;) {
            boolean old = loadBoolean(holder, slot);
            if (compareAndSwap(holder, slot, old, operator == "Or" ? old | operand : operator == "And" ? old & operand : old ^ operand)) return old;
        }
    }
}
