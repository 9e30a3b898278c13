package java.time;

import java.time.temporal.TemporalAmount;

public final class Instant implements Comparable<Instant>, java.io.Serializable {
    final Duration since1970;

    private Instant(Duration since1970) { this.since1970 = since1970; }

    public static Instant now() { return ofEpochMilli(System.currentTimeMillis()); }
    public static Instant ofEpochMilli(long count) { return new Instant(Duration.ofMillis(count)); }
    public static Instant ofEpochSecond(long count) { return new Instant(Duration.ofSeconds(count)); }

    public long toEpochMilli() { return Math.floorDiv(since1970.toNanos(), 1_000_000); }
    public long getEpochSecond() { return since1970.getSeconds(); }
    public int getNano() { return since1970.getNano(); }
    public boolean isBefore(Instant other) { return compareTo(other) < 0; }
    public boolean isAfter(Instant other) { return compareTo(other) > 0; }

    public Instant plus(TemporalAmount duration) { return new Instant(since1970.plus((Duration) (Object) duration)); }
    public Instant plusNanos(long count) { return new Instant(since1970.plusNanos(count)); }
    public Instant plusMillis(long count) { return new Instant(since1970.plusMillis(count)); }
    public Instant plusSeconds(long count) { return new Instant(since1970.plusSeconds(count)); }
    public Instant minus(TemporalAmount duration) { return new Instant(since1970.minus((Duration) (Object) duration)); }
    public Instant minusNanos(long count) { return new Instant(since1970.minusNanos(count)); }
    public Instant minusMillis(long count) { return new Instant(since1970.minusMillis(count)); }
    public Instant minusSeconds(long count) { return new Instant(since1970.minusSeconds(count)); }

    @Override public int compareTo(Instant other) { return since1970.compareTo(other.since1970); }

    @Override
    public boolean equals(Object other) {
        return other instanceof Instant instant && instant.since1970.equals(since1970);
    }

    @Override public int hashCode() { return since1970.hashCode(); }

    /** Such as 2001-09-09T01:46:40.250Z. */
    @Override
    public String toString() {
        int second = Math.floorMod(getEpochSecond(), 86_400), day = (int) Math.floorDiv(getEpochSecond(), 86_400), year = 1970, month = 1;
        while (day < 0) day += 337 + daysIn(--year, 2);
        for (; day >= 337 + daysIn(year, 2); year++) day -= 337 + daysIn(year, 2);
        for (; day >= daysIn(year, month); month++) day -= daysIn(year, month);
        String fraction = String.valueOf(1_000_000_000 + getNano()).substring(1);
        while (fraction.endsWith("000")) fraction = fraction.substring(0, fraction.length() - 3);
        String time = two(second / 3600) + ":" + two(second / 60 % 60) + ":" + two(second % 60);
        return year + "-" + two(month) + "-" + two(day + 1) + "T" + time + (fraction.isEmpty() ? "" : "." + fraction) + "Z";
    }

    private static String two(int digits) { return (digits < 10 ? "0" : "") + digits; }

    private static int daysIn(int year, int month) {
        if (month != 2) return 30 + (month + month / 8) % 2;
        return year % (year % 100 == 0 ? 400 : 4) == 0 ? 29 : 28;
    }
}
