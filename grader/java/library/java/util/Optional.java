package java.util;

import java.util.function.*;

public final class Optional<T> {
    /** As on a JVM there is only one, which code may compare and swap. */
    private static final Optional<?> EMPTY = new Optional<>(null);

    private final T value;

    private Optional(T value) { this.value = value; }

    public static <T> Optional<T> empty() { return (Optional<T>) EMPTY; }
    public static <T> Optional<T> of(T value) { return new Optional<>(Objects.requireNonNull(value)); }
    public static <T> Optional<T> ofNullable(T value) { return value == null ? empty() : new Optional<>(value); }

    public boolean isPresent() { return value != null; }
    public boolean isEmpty() { return value == null; }
    public T get() { return orElseThrow(); }
    public T orElse(T other) { return value != null ? value : other; }
    public T orElseGet(Supplier<? extends T> other) { return value != null ? value : other.get(); }
    public Optional<T> filter(Predicate<? super T> keeps) { return value == null || keeps.test(value) ? this : empty(); }

    public <U> Optional<U> map(Function<? super T, ? extends U> change) {
        return value == null ? empty() : ofNullable(change.apply(value));
    }

    public void ifPresent(Consumer<? super T> action) { if (value != null) action.accept(value); }

    public T orElseThrow() {
        if (value == null) throw new NoSuchElementException("No value present");
        return value;
    }

    public <X extends Throwable> T orElseThrow(Supplier<? extends X> exception) throws X {
        if (value == null) throw exception.get();
        return value;
    }

    public void ifPresentOrElse(Consumer<? super T> action, Runnable otherwise) {
        if (value != null) action.accept(value);
        else otherwise.run();
    }

    public Optional<T> or(Supplier<? extends Optional<? extends T>> other) {
        return value != null ? this : (Optional<T>) Objects.requireNonNull(other.get());
    }

    public <U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> change) {
        return value == null ? empty() : (Optional<U>) Objects.requireNonNull(change.apply(value));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Optional<?> optional && Objects.equals(value, optional.value);
    }

    @Override public int hashCode() { return Objects.hashCode(value); }
    @Override public String toString() { return value == null ? "Optional.empty" : "Optional[" + value + "]"; }
}
