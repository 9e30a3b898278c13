import java.util.function.*;

public class Classes {
    static String log = "";

    static class Base {
        int hidden = 1;
        Base() { log += "base sees " + describe() + ";"; }
        String describe() { return "base"; }
        private String secret() { return "base secret"; }
        String tell() { return secret(); }
        Object covariant() { return "object"; }
        static String shadowed() { return "static base"; }
    }

    static class Derived extends Base {
        int hidden = 2;
        final long late;
        { log += "block;"; }
        Derived() { this(7); log += "outer;"; }
        Derived(long late) { this.late = late; }
        @Override String describe() { return "derived " + hidden + " " + late + " " + super.describe(); }
        String secret() { return "derived secret"; }
        @Override String covariant() { return "string"; }
        static String shadowed() { return "static derived"; }
    }

    static String testInheritance() {
        Derived derived = new Derived(); Base base = derived;
        return log + base.hidden + derived.hidden + base.describe() + base.tell() + base.covariant() + base.shadowed();
    }

    interface Named { default String name() { return "named" + suffix(); } private String suffix() { return "!"; } static int one() { return 1; } }
    interface Left extends Named { @Override default String name() { return "left " + Named.super.name(); } }
    interface Right extends Named {}
    static class Both implements Right, Left {}
    static class Plain { public String name() { return "class"; } }
    static class ClassWins extends Plain implements Left {}

    static String testDefaultMethods() { Named a = new Both(), b = new ClassWins(); return a.name() + b.name() + new Right() {}.name() + Named.one(); }

    private int count = 1;

    class Inner {
        int count = 10;
        class Deeper { int sum() { return count + Classes.this.count++; } }
    }

    static String testInnerClasses() {
        Classes outer = new Classes();
        Inner.Deeper deeper = outer.new Inner().new Deeper();
        long captured = 5; boolean flag = outer.count > 0;
        class Local { long twice() { return flag ? 2 * captured : 0; } }
        Base anonymous = new Base() { @Override String describe() { return "captured " + captured; } };
        return log + deeper.sum() + deeper.sum() + new Local().twice() + anonymous.getClass().getName();
    }

    static Object testInnerOfNull() { Classes none = null; return none.new Inner(); }

    static class Box<T> {
        T value;
        Box(T value) { this.value = value; }
        T get() { return value; }
        void set(T next) { value = next; }
    }

    static class Counter extends Box<Integer> {
        Counter() { super(0); }
        @Override void set(Integer next) { super.set(next + 1); }
    }

    static Object testBridges() { Box<Integer> box = new Counter(); box.set(200); return box.get(); }
    static Object testPollutedHeap() { Box raw = new Counter(); raw.set("text"); return 0; }

    interface Wide { double apply(byte a, long b, boolean c, char d); }
    interface TakesText { String take(String text); }
    interface TakesAny<T> { String take(T value); }
    interface TakesBoth extends TakesAny<String>, TakesText {}
    interface Marker {}

    static double widened(int a, double b, Boolean c, long d) { return c ? a + b : d; }
    int next() { return count++; }

    static String testLambdas() {
        long base = 1L << 40; boolean negate = log.isEmpty(); double half = 0.5;
        LongUnaryOperator add = x -> negate ? base - x : (long) (x * half);
        Function<Integer, Function<Integer, Integer>> curried = a -> b -> a * b;
        Supplier<Supplier<String>> nested = () -> () -> log += "ran";
        nested.get().get();
        return log + add.applyAsLong(3) + curried.apply(300).apply(4);
    }

    static String testMethodReferences() {
        Classes object = new Classes();
        IntSupplier bound = object::next; Supplier<Integer> boxing = object::next; Runnable dropping = object::next;
        ToLongFunction<Classes> unbound = Classes::next; ToLongFunction<Box<Integer>> unboxing = Box::get;
        Function<String, Box<String>> making = Box::new; IntFunction<int[]> array = int[]::new; Wide wide = Classes::widened;
        Function<Integer, String> ofLibrary = Object::toString; ToIntFunction<Integer> intrinsic = Integer::intValue;
        dropping.run();
        return "" + bound.getAsInt() + boxing.get() + unbound.applyAsLong(object) + unboxing.applyAsLong(new Box<>(500))
            + making.apply("a").get() + array.apply(3).length + wide.apply((byte) 1, 2, true, 'c') + ofLibrary.apply(4) + intrinsic.applyAsInt(999);
    }

    static Object testBoundToNull() { Classes none = null; IntSupplier bound = none::next; return 0; }

    static String testLambdaOfSeveralInterfaces() {
        TakesBoth both = text -> text + "!";
        Object marked = (Runnable & Marker & java.io.Serializable) () -> {};
        return ((TakesAny<String>) both).take("a") + ((TakesText) both).take("b") + (marked instanceof Marker) + (marked instanceof java.io.Serializable);
    }

    record Point(int x, long y, double z, boolean on, char mark, String name) {
        Point { if (x < 0) throw new IllegalArgumentException("x is " + x); }
    }

    record Pair<A, B>(A first, B second) {}
    record Empty() {}

    static String testRecords() {
        Point a = new Point(300, 1L << 40, Double.NaN, true, 'm', null), b = new Point(300, 1L << 40, Double.NaN, true, 'm', null);
        return a + " " + a.equals(b) + a.equals(null) + a.equals(new Empty()) + (a.hashCode() == b.hashCode())
            + new Pair<>(new Empty(), 0.0).equals(new Pair<>(new Empty(), -0.0)) + new Pair<>(a.y(), new Empty());
    }

    static Object testCompactConstructor() { return new Point(-1, 0, 0, false, 'a', ""); }

    enum Operation implements IntBinaryOperator {
        ADD("+") { public int applyAsInt(int a, int b) { return a + b; } },
        TIMES("*") { public int applyAsInt(int a, int b) { return a * b; } };

        final String sign;
        Operation(String sign) { this.sign = sign; }
    }

    static String testEnums() {
        Operation.values()[0] = null;
        for (Operation each : Operation.values()) log += each + each.sign + each.ordinal() + each.applyAsInt(3, 4) + each.compareTo(Operation.TIMES);
        return log;
    }

    sealed interface Shape permits Square, Circle {}
    record Square(int side) implements Shape {}
    static non-sealed class Circle implements Shape {}

    static String testPatterns() {
        for (Object value : new Object[] {new Square(2), new Square(5), new Circle() {}, null, "text", 7, 700L}) {
            if (value instanceof Square square && square.side() > 3) log += square;
            else if (value instanceof Number number) log += number.longValue();
            else if (!(value instanceof Shape shape)) log += value instanceof CharSequence;
            else log += shape instanceof Circle;
        }
        return log;
    }

    static Object testBadCast() { Object base = new Base(); return (Derived) base; }
    static Object testBadInterfaceCast() { Object base = new Base(); return (Named) base; }
    static Object testFieldOfNull() { Base none = null; return none.hidden; }
    static Object testPrivateMethodOfNull() { Base none = null; return none.secret(); }
}
