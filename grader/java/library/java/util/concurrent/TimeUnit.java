package java.util.concurrent;

import interleave.internal.Uses;

public enum TimeUnit {
    NANOSECONDS(1),
    MICROSECONDS(1_000),
    MILLISECONDS(1_000_000),
    SECONDS(1_000_000_000),
    MINUTES(60_000_000_000L),
    HOURS(3_600_000_000_000L),
    DAYS(86_400_000_000_000L);

    private final long nanoseconds;

    TimeUnit(long nanoseconds) { this.nanoseconds = nanoseconds; }

    /** It rounds towards zero, and saturates. */
    public long convert(long duration, TimeUnit from) {
        if (from.nanoseconds <= nanoseconds) return duration / (nanoseconds / from.nanoseconds);
        long ratio = from.nanoseconds / nanoseconds, most = Long.MAX_VALUE / ratio;
        return duration > most ? Long.MAX_VALUE : duration < -most ? Long.MIN_VALUE : duration * ratio;
    }

    public long toNanos(long duration) { return NANOSECONDS.convert(duration, this); }
    public long toMicros(long duration) { return MICROSECONDS.convert(duration, this); }
    public long toMillis(long duration) { return MILLISECONDS.convert(duration, this); }
    public long toSeconds(long duration) { return SECONDS.convert(duration, this); }
    public long toMinutes(long duration) { return MINUTES.convert(duration, this); }
    public long toHours(long duration) { return HOURS.convert(duration, this); }
    public long toDays(long duration) { return DAYS.convert(duration, this); }

    public void sleep(long duration) throws InterruptedException {
        if (duration > 0) Thread.sleep(0);
    }

    @Uses("Condition.wait")
    public void timedWait(Object monitor, long duration) throws InterruptedException {
        if (duration > 0) monitor.wait(1);
    }
}
