package java.util;

import java.util.function.*;

public final class OptionalDouble {
    private static final OptionalDouble EMPTY = new OptionalDouble(Optional.empty());

    private final Optional<Double> value;

    private OptionalDouble(Optional<Double> value) { this.value = value; }

    public static OptionalDouble empty() { return EMPTY; }
    public static OptionalDouble of(double value) { return new OptionalDouble(Optional.of(value)); }

    public boolean isPresent() { return value.isPresent(); }
    public boolean isEmpty() { return value.isEmpty(); }
    public double getAsDouble() { return value.get(); }
    public double orElse(double other) { return value.orElse(other); }
    public double orElseGet(DoubleSupplier other) { return value.orElseGet(other::getAsDouble); }
    public double orElseThrow() { return value.get(); }

    public <X extends Throwable> double orElseThrow(Supplier<? extends X> exception) throws X {
        return value.orElseThrow(exception);
    }

    public void ifPresent(DoubleConsumer action) { value.ifPresent(action::accept); }

    @Override
    public boolean equals(Object other) {
        return other instanceof OptionalDouble optional && value.equals(optional.value);
    }

    @Override public int hashCode() { return value.hashCode(); }
    @Override public String toString() { return isEmpty() ? "OptionalDouble.empty" : "OptionalDouble[" + value.get() + "]"; }
}
