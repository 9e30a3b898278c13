import java.lang.invoke.*;
import java.util.Arrays;
import java.util.concurrent.atomic.*;

public class AccessModes {
    static class Box {
        int number;
        volatile long wide;
        byte small;
        char letter;
        boolean flag;
        double fraction;
        Box next;
        volatile int updated;
        static String name = "first";
    }

    static final VarHandle NUMBER, WIDE, SMALL, LETTER, FLAG, FRACTION, NEXT, NAME;
    static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
    static final VarHandle FLAGS = MethodHandles.arrayElementVarHandle(boolean[].class);
    static final VarHandle OBJECTS = MethodHandles.arrayElementVarHandle(Object[].class);

    static {
        try {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            NUMBER = lookup.findVarHandle(Box.class, "number", int.class);
            WIDE = lookup.findVarHandle(Box.class, "wide", long.class);
            SMALL = lookup.findVarHandle(Box.class, "small", byte.class);
            LETTER = lookup.findVarHandle(Box.class, "letter", char.class);
            FLAG = lookup.findVarHandle(Box.class, "flag", boolean.class);
            FRACTION = lookup.findVarHandle(Box.class, "fraction", double.class);
            NEXT = lookup.findVarHandle(Box.class, "next", Box.class);
            NAME = lookup.findStaticVarHandle(Box.class, "name", String.class);
        } catch (NoSuchFieldException | IllegalAccessException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    static String thrownBy(Runnable body) {
        try {
            body.run();
            return "nothing";
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName();
        }
    }

    static String testAtomics() {
        var number = new AtomicInteger();
        var wide = new AtomicLong(1L << 60);
        var flag = new AtomicBoolean();
        var text = new AtomicReference<>("a");
        number.setOpaque(1);
        flag.setPlain(true);
        while (!number.weakCompareAndSetAcquire(1, 2)) {}
        while (!text.weakCompareAndSetRelease("a", "b")) {}
        VarHandle.fullFence();
        return Log.all(number.compareAndExchangeAcquire(1, 3), number.compareAndExchangeRelease(2, 4), number.getOpaque(),
                number.weakCompareAndSetPlain(0, 9), wide.compareAndExchangeRelease(1L << 60, -1), wide.getPlain(),
                flag.compareAndExchangeAcquire(false, true), flag.getAcquire(), text.compareAndExchange("a", "c"), text.getPlain());
    }

    static String testAtomicArraysAndPairs() {
        var numbers = new AtomicIntegerArray(2);
        var wides = new AtomicLongArray(2);
        var texts = new AtomicReferenceArray<String>(2);
        var stamped = new AtomicStampedReference<>("a", 1);
        var marked = new AtomicMarkableReference<>("a", false);
        var updater = AtomicIntegerFieldUpdater.newUpdater(Box.class, "updated");
        var box = new Box();
        numbers.setRelease(1, 5);
        wides.setOpaque(0, 6);
        texts.setPlain(1, "x");
        while (!stamped.weakCompareAndSet("a", "b", 1, 2)) {}
        while (!marked.weakCompareAndSet("a", "b", false, true)) {}
        while (!updater.weakCompareAndSet(box, 0, 7)) {}
        return Log.all(numbers.compareAndExchangeAcquire(1, 5, 8), numbers, wides.getOpaque(0), texts.compareAndExchangeRelease(0, null, "y"),
                texts, stamped.getStamp(), marked.isMarked(), box.updated, thrownBy(() -> numbers.getPlain(2)));
    }

    static String testFields() {
        Box box = new Box(), other = new Box();
        box.number = 3;
        NEXT.setRelease(box, other);
        WIDE.setOpaque(box, Integer.MAX_VALUE);
        FRACTION.setVolatile(box, 2);
        while (!NAME.weakCompareAndSetPlain("first", "second")) {}
        return Log.all((int) NUMBER.getAndAddRelease(box, Integer.MAX_VALUE), box.number++, (long) NUMBER.get(box), NUMBER.getAcquire(box),
                NUMBER.compareAndSet(box, Integer.valueOf(box.number), 'a'), (int) NUMBER.getAndBitwiseXor(box, 3), box.number,
                WIDE.getAndAdd(box, 1L << 62), WIDE.getAndBitwiseOrAcquire(box, 1L << 63), WIDE.compareAndExchange(box, 0, 1), box.wide,
                SMALL.getAndAdd(box, (byte) 100), SMALL.getAndAdd(box, (byte) 100), box.small, (int) LETTER.getAndSet(box, 'x'), box.letter,
                FLAG.getAndBitwiseOr(box, true), FLAG.compareAndSet(box, box.number > 0, false), (boolean) FLAG.getAndSetAcquire(box, true), box.flag,
                box.fraction, NEXT.compareAndExchangeAcquire(box, other, null) == other, box.next == null, NAME.getOpaque(), Box.name);
    }

    static String testElements() {
        int[] numbers = {3, 1, 2};
        int[][] grid = new int[2][2];
        boolean[] flags = new boolean[2];
        String[] texts = {"a", "b"};
        INTS.setRelease(grid[1], 1, 9);
        INTS.getAndAdd(numbers, 1, 4);
        Arrays.sort(numbers);
        flags[0] = true;
        return Log.all(INTS.getAcquire(numbers, 2), Arrays.toString(numbers.clone()), grid[0][1], grid[1][1], FLAGS.compareAndSet(flags, 0, true, false),
                flags[0], OBJECTS.getAndSet(texts, 1, "c"), Arrays.asList(texts));
    }

    static String testMisuse() {
        Box box = new Box();
        VarHandle none = null;
        return Log.all(thrownBy(() -> NUMBER.set(box, 1L)), thrownBy(() -> NUMBER.set(box)), thrownBy(() -> NUMBER.get((Box) null)),
                thrownBy(() -> NEXT.set(box, "text")), thrownBy(() -> NUMBER.get("text")), thrownBy(() -> NEXT.getAndAdd(box, box)),
                thrownBy(() -> INTS.get(new int[1], 1)), thrownBy(() -> OBJECTS.set(new String[1], 0, box)), thrownBy(() -> none.get(box)));
    }
}
