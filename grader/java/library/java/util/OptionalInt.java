package java.util;

import java.util.function.*;

public final class OptionalInt {
    private static final OptionalInt EMPTY = new OptionalInt(Optional.empty());

    private final Optional<Integer> value;

    private OptionalInt(Optional<Integer> value) { this.value = value; }

    public static OptionalInt empty() { return EMPTY; }
    public static OptionalInt of(int value) { return new OptionalInt(Optional.of(value)); }

    public boolean isPresent() { return value.isPresent(); }
    public boolean isEmpty() { return value.isEmpty(); }
    public int getAsInt() { return value.get(); }
    public int orElse(int other) { return value.orElse(other); }
    public int orElseGet(IntSupplier other) { return value.orElseGet(other::getAsInt); }
    public int orElseThrow() { return value.get(); }

    public <X extends Throwable> int orElseThrow(Supplier<? extends X> exception) throws X {
        return value.orElseThrow(exception);
    }

    public void ifPresent(IntConsumer action) { value.ifPresent(action::accept); }

    @Override
    public boolean equals(Object other) {
        return other instanceof OptionalInt optional && value.equals(optional.value);
    }

    @Override public int hashCode() { return value.hashCode(); }
    @Override public String toString() { return isEmpty() ? "OptionalInt.empty" : "OptionalInt[" + value.get() + "]"; }
}
