public class Statics {
    static String log = "";
    static int setting;

    static int note(String text) { log += text + ";"; return log.length(); }
    static int zero() { return 0; }

    static class Parent { static int inherited = note("parent"); }
    interface Plain { int VALUE = note("plain"); }
    interface WithDefault { int VALUE = note("with default"); default void method() {} }
    static class Child extends Parent implements Plain, WithDefault { static final int CONSTANT = 3; static { note("child"); } }
    static class Bare extends Parent implements WithDefault {}

    static String testOnlyOnFirstUse() {
        note("start " + Child.CONSTANT + new Child[1].length + (Child.class != null) + (log instanceof Object));
        note("field " + Child.inherited);
        new Child();
        new Child();
        return log + Plain.VALUE;
    }

    static String testClassWithNoInitialiserOfItsOwn() { new Bare(); return log; }

    static class Holder { static final int SEEN = setting; }
    static int testSeesWhatCameBefore() { setting = 4; int first = Holder.SEEN; setting = 5; return first * Holder.SEEN; }

    static class Hen { static final int VALUE = Egg.VALUE + 1; }
    static class Egg { static final int VALUE = Hen.VALUE + 10; }
    static String testCircleFromHen() { return Hen.VALUE + " " + Egg.VALUE; }
    static String testCircleFromEgg() { return Egg.VALUE + " " + Hen.VALUE; }

    static class Early { static final Early ONE = new Early(); static int size = 5; final int seen = size; }
    static int testTextualOrder() { return Early.ONE.seen * 10 + Early.size; }

    static class Broken { static int before = 1, value = 1 / zero(); }
    static class BrokenChild extends Broken { static int own = 2; }
    static class Erring { static int value = fail(); static int fail() { throw new AssertionError("as it is"); } }

    static String testFailure() {
        try { note("" + Broken.before); } catch (ExceptionInInitializerError e) { note(e.getMessage() + " " + e.getCause()); }
        try { note("" + Broken.before); } catch (NoClassDefFoundError e) { note(e.getMessage()); }
        return log;
    }

    static String testFailureOfParent() {
        try { note("" + BrokenChild.own); } catch (ExceptionInInitializerError e) { note("first"); }
        try { new BrokenChild(); } catch (NoClassDefFoundError e) { note(e.getMessage()); }
        return log;
    }

    static int testErrorIsNotWrapped() { return Erring.value; }

    static class Unsupported { static final Object FILE = new java.io.File("none"); }
    static class Endless { static int turns; static { Object lock = new Object(); while (zero() == 0) synchronized (lock) { turns++; } } }
    static class Slow { static long total; static { long sum = 0; for (int i = 0; i < 400_000; i++) sum += i & 1; total = sum; } }

    static Object testWhatNoRunUsesHarmsNothing() { return zero() == 0 ? "fine" : Unsupported.FILE + " " + Endless.turns; }
    static long testSlowInitialiser() { return Slow.total; }
}
