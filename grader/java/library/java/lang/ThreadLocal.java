package java.lang;

import static interleave.internal.Intrinsics.*;

import interleave.Threads;
import java.util.function.Supplier;

public class ThreadLocal<T> {
    /** A thread that has no value has a hole, or the slots themselves. */
    private final Object values = newThreadSlots();

    public static <S> ThreadLocal<S> withInitial(Supplier<? extends S> supplier) {
        if (supplier == null) throw new NullPointerException();
        return new ThreadLocal<>() {
            @Override protected S initialValue() { return supplier.get(); }
        };
    }

    protected T initialValue() { return null; }

    public T get() {
        Object value = load(values, Threads.id());
        if (isHole(value) || value == values) store(values, Threads.id(), value = initialValue());
        return (T) value;
    }

    public void set(T value) { store(values, Threads.id(), value); }
    public void remove() { store(values, Threads.id(), values); }
}
