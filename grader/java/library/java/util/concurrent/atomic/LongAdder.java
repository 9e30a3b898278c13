package java.util.concurrent.atomic;

import interleave.internal.Uses;

/** It can do nothing that an AtomicLong cannot. */
@Uses({"AtomicInt.get", "AtomicInt.set", "AtomicInt.getAndSet", "AtomicInt.getAndAdd"})
public class LongAdder extends Number {
    private final AtomicLong total = new AtomicLong();

    public void add(long delta) { total.getAndAdd(delta); }
    public void increment() { add(1); }
    public void decrement() { add(-1); }
    public long sum() { return total.get(); }
    public void reset() { total.set(0); }
    public long sumThenReset() { return total.getAndSet(0); }

    @Override public int intValue() { return (int) sum(); }
    @Override public long longValue() { return sum(); }
    @Override public float floatValue() { return sum(); }
    @Override public double doubleValue() { return sum(); }
    @Override public String toString() { return String.valueOf(sum()); }
}
