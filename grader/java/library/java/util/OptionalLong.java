package java.util;

import java.util.function.*;

public final class OptionalLong {
    private static final OptionalLong EMPTY = new OptionalLong(Optional.empty());

    private final Optional<Long> value;

    private OptionalLong(Optional<Long> value) { this.value = value; }

    public static OptionalLong empty() { return EMPTY; }
    public static OptionalLong of(long value) { return new OptionalLong(Optional.of(value)); }

    public boolean isPresent() { return value.isPresent(); }
    public boolean isEmpty() { return value.isEmpty(); }
    public long getAsLong() { return value.get(); }
    public long orElse(long other) { return value.orElse(other); }
    public long orElseGet(LongSupplier other) { return value.orElseGet(other::getAsLong); }
    public long orElseThrow() { return value.get(); }

    public <X extends Throwable> long orElseThrow(Supplier<? extends X> exception) throws X {
        return value.orElseThrow(exception);
    }

    public void ifPresent(LongConsumer action) { value.ifPresent(action::accept); }

    @Override
    public boolean equals(Object other) {
        return other instanceof OptionalLong optional && value.equals(optional.value);
    }

    @Override public int hashCode() { return value.hashCode(); }
    @Override public String toString() { return isEmpty() ? "OptionalLong.empty" : "OptionalLong[" + value.get() + "]"; }
}
