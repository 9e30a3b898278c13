package java.time;

import java.time.temporal.*;

/** It is kept in nanoseconds, so one of more than 292 years overflows. */
public final class Duration implements Comparable<Duration>, java.io.Serializable {
    private static final long MILLISECOND = 1_000_000, SECOND = 1000 * MILLISECOND, MINUTE = 60 * SECOND, HOUR = 60 * MINUTE;

    public static final Duration ZERO = new Duration(0);

    private final long nanos;

    private Duration(long nanos) { this.nanos = nanos; }

    public static Duration ofNanos(long count) { return new Duration(count); }
    public static Duration ofMillis(long count) { return ofNanos(Math.multiplyExact(count, MILLISECOND)); }
    public static Duration ofSeconds(long count) { return ofNanos(Math.multiplyExact(count, SECOND)); }
    public static Duration ofMinutes(long count) { return ofNanos(Math.multiplyExact(count, MINUTE)); }
    public static Duration ofHours(long count) { return ofNanos(Math.multiplyExact(count, HOUR)); }
    public static Duration ofDays(long count) { return ofNanos(Math.multiplyExact(count, 24 * HOUR)); }

    public static Duration between(Temporal start, Temporal end) {
        return ((Instant) (Object) end).since1970.minus(((Instant) (Object) start).since1970);
    }

    public long toNanos() { return nanos; }
    public long toMillis() { return nanos / MILLISECOND; }
    public long toSeconds() { return getSeconds(); }
    public long toMinutes() { return getSeconds() / 60; }
    public long toHours() { return getSeconds() / 3600; }
    public long getSeconds() { return Math.floorDiv(nanos, SECOND); }
    public int getNano() { return (int) Math.floorMod(nanos, SECOND); }
    public boolean isZero() { return nanos == 0; }
    public boolean isNegative() { return nanos < 0; }

    public Duration plus(Duration other) { return plusNanos(other.nanos); }
    public Duration plusNanos(long count) { return ofNanos(Math.addExact(nanos, count)); }
    public Duration plusMillis(long count) { return plus(ofMillis(count)); }
    public Duration plusSeconds(long count) { return plus(ofSeconds(count)); }
    public Duration minus(Duration other) { return minusNanos(other.nanos); }
    public Duration minusNanos(long count) { return ofNanos(Math.subtractExact(nanos, count)); }
    public Duration minusMillis(long count) { return minus(ofMillis(count)); }
    public Duration minusSeconds(long count) { return minus(ofSeconds(count)); }
    public Duration multipliedBy(long factor) { return ofNanos(Math.multiplyExact(nanos, factor)); }
    public Duration negated() { return multipliedBy(-1); }
    public Duration abs() { return nanos < 0 ? negated() : this; }

    public Duration dividedBy(long divisor) {
        if (divisor == 0) throw new ArithmeticException("Cannot divide by zero");
        return ofNanos(nanos / divisor);
    }

    @Override public int compareTo(Duration other) { return Long.compare(nanos, other.nanos); }
    @Override public boolean equals(Object other) { return other instanceof Duration duration && duration.nanos == nanos; }
    @Override public int hashCode() { return Long.hashCode(nanos); }

    @Override
    public String toString() {
        long hours = nanos / HOUR, minutes = nanos % HOUR / MINUTE, rest = Math.abs(nanos % MINUTE);
        String fraction = String.valueOf(SECOND + rest % SECOND).substring(1);
        while (fraction.endsWith("0")) fraction = fraction.substring(0, fraction.length() - 1);
        String seconds = (nanos < 0 ? "-" : "") + rest / SECOND + (fraction.isEmpty() ? "" : "." + fraction) + "S";
        return "PT" + (hours == 0 ? "" : hours + "H") + (minutes == 0 ? "" : minutes + "M") + (rest == 0 && nanos != 0 ? "" : seconds);
    }
}
