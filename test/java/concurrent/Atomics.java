import java.util.concurrent.atomic.*;

public class Atomics {
    volatile int count;
    volatile long total;
    volatile String name;
    int plain;

    static String testInteger() {
        var a = new AtomicInteger(Integer.MAX_VALUE);
        return a.incrementAndGet() + " " + a.getAndAdd(-5) + " " + a.compareAndExchange(1, 2) + " " + a.getAndSet(7) + " "
            + a.updateAndGet(x -> x * 3) + " " + a.getAndAccumulate(40, Math::max) + " " + a.decrementAndGet() + " " + a;
    }

    static String testLong() {
        var a = new AtomicLong(Long.MAX_VALUE - 1);
        return a.addAndGet(3) + " " + a.compareAndSet(Long.MIN_VALUE + 1, 1L << 40) + " " + a.intValue() + " " + a;
    }

    static String testBoolean() {
        var a = new AtomicBoolean();
        int one = 1;
        return a.compareAndSet(one > 1, one > 0) + " " + a.compareAndExchange(false, false) + " " + a.getAndSet(false) + " " + a;
    }

    static String testBoxesAreComparedByIdentity() {
        AtomicReference<Integer> small = new AtomicReference<>(127), large = new AtomicReference<>(128);
        return small.compareAndSet(127, 0) + " " + large.compareAndSet(128, 0) + " " + large.compareAndSet(large.get(), null) + " " + large;
    }

    static String testArrays() {
        var ints = new AtomicIntegerArray(new int[] {1, 2});
        var longs = new AtomicLongArray(2);
        var names = new AtomicReferenceArray<String>(3);
        ints.incrementAndGet(1);
        longs.addAndGet(0, Long.MIN_VALUE);
        names.compareAndSet(2, null, "c");
        return ints + " " + longs + " " + names + " " + names.length();
    }

    static int testIndexOutside() { return new AtomicIntegerArray(2).get(2); }
    static int testNegativeLength() { return new AtomicReferenceArray<String>(-1).length(); }

    static String testTags() {
        var marked = new AtomicMarkableReference<>("a", false);
        var stamped = new AtomicStampedReference<>("a", 1);
        boolean[] mark = {false};
        int[] stamp = {0};
        return marked.attemptMark("a", true) + " " + marked.compareAndSet("a", "b", false, false) + " " + marked.get(mark) + mark[0] + " "
            + stamped.compareAndSet("a", "b", 1, 2) + " " + stamped.attemptStamp("a", 9) + " " + stamped.get(stamp) + stamp[0];
    }

    static String testUpdaters() {
        var a = new Atomics();
        AtomicIntegerFieldUpdater.newUpdater(Atomics.class, "count").addAndGet(a, 4);
        AtomicLongFieldUpdater.newUpdater(Atomics.class, "total").compareAndSet(a, 0, 1L << 60);
        AtomicReferenceFieldUpdater.newUpdater(Atomics.class, String.class, "name").set(a, "n");
        return a.count + " " + a.total + " " + a.name;
    }

    static String testUpdaterOfAnotherField() {
        String refused = "";
        for (String field : new String[] {"plain", "total"}) {
            try {
                AtomicIntegerFieldUpdater.newUpdater(Atomics.class, field);
            } catch (IllegalArgumentException e) {
                refused += field;
            }
        }
        return refused;
    }

    static long testAdder() {
        var adder = new LongAdder();
        adder.add(5);
        adder.decrement();
        return adder.sumThenReset() + adder.sum();
    }
}
