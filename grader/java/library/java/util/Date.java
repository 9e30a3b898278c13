package java.util;

import interleave.internal.ForPrograms;

/** Enough to measure how long something took. */
@ForPrograms
public class Date implements java.io.Serializable, Cloneable, Comparable<Date> {
    private final long time;

    public Date() { this(System.currentTimeMillis()); }
    public Date(long time) { this.time = time; }

    public long getTime() { return time; }
    public boolean before(Date other) { return time < other.time; }
    public boolean after(Date other) { return time > other.time; }
    @Override public int compareTo(Date other) { return Long.compare(time, other.time); }
    @Override public boolean equals(Object other) { return other instanceof Date date && date.time == time; }
    @Override public int hashCode() { return Long.hashCode(time); }
    @Override public String toString() { return time + " ms after 1970"; }
}
