import java.util.ArrayList;
import java.util.List;

public class Statements {
    enum Colour { RED, GREEN, BLUE }

    static String log = "";

    static int note(int value) { log += value + ";"; return value; }

    static String testSwitchesOnNumbers() {
        for (int i : new int[] {Integer.MIN_VALUE, -1, 0, 1, 2, 3, 4, 1000, Integer.MAX_VALUE}) {
            switch (i) { case 0: log += "a"; case 1: log += "b"; break; default: log += "d"; case 3: log += "c"; }
            switch (i) { case Integer.MIN_VALUE -> log += "min"; case 1000, Integer.MAX_VALUE -> log += "big"; }
            switch ((char) i) { case '\uffff': continue; default: }
            log += ";";
        }
        return log;
    }

    static String testSwitchOnStringsWithOneHash() {
        for (String word : new String[] {"Aa", "BB", new String("Aa"), "C#", ""})
            log += switch (word) { case "Aa" -> 1; case "BB" -> 2; case "" -> 3; default -> 4; };
        return log;
    }

    static String testSwitchOnEnum() {
        for (Colour colour : Colour.values()) log += switch (colour) { case RED, BLUE -> colour.name(); case GREEN -> { yield note(5); } };
        return log;
    }

    static int testSwitchOnNull() { Colour none = null; switch (none) { default: return 1; } }

    static String testSwitchExpressionAmidOperands() {
        long total = note(1) + note(10) * switch (note(2)) {
            case 2 -> {
                int sum = 0;
                for (int i = 0; i < 4; i++) sum += i;
                try { yield sum / note(0); } catch (ArithmeticException e) { yield -sum; }
            }
            default -> 0;
        } + note(3);
        return log + total;
    }

    static int testLoopAmidOperands() {
        int x = 5;
        return x + switch (note(1)) { default -> { while (x < 9) x++; yield x; } } * x;
    }

    static String testLabelsAndSharedHeads() {
        int i = 0, j = 0;
        outer:
        do {
            while (j++ < 2) { if (i == 1) { i++; continue outer; } note(j); }
            block: { if (i % 2 == 0) break block; note(-i); }
            j = 0;
            i++;
        } while (i < 5);
        return log;
    }

    static String testEvaluationOrder() {
        int[] a = {0, 0, 0}; long[] wide = {1, 2}; int i = 0;
        a[i++] = a[i++] = i++ + i;
        a[note(2)] += note(4);
        long old = wide[note(1)]++ + (wide[0] <<= 40);
        i = i++ + (i > 2 ? i-- : -i) * (i = 7);
        return log + a[0] + a[1] + a[2] + " " + old + " " + i + (note(0) > 0 && note(8) > 0 || note(9) > 0) + log;
    }

    static String testDelaysLeaveWhatIsUsed() {
        int i, sum = 0; long n = 5;
        for (i = 0; i < 10; i++) {}
        for (int k = 0; k < 10; k++) sum += k;
        while (n-- != 0) {}
        return i + " " + sum + " " + n;
    }

    static int testDelayThatThrowsLate() { for (int i = -3; i < 10; i++) { int unused = 1 / i; } return 0; }
    static int testCastInDelayThatThrowsLate() { Object o = "a"; for (int i = 0; i < 9; i++) { String s = (String) o; o = this_(); } return 0; }
    static Object this_() { return Statements.class; }

    static int count(Object... all) { return all == null ? -1 : all.length; }
    static long sum(long first, int... rest) { for (int each : rest) first += each; return first; }
    static String testVarargs() { return "" + count() + count(1, "a") + count((Object[]) null) + count(new int[3]) + sum(1) + sum(1, 2, 'a'); }

    static String testArrays() {
        long[][][] cube = new long[2][3][4]; int[][] ragged = new int[2][]; String[][][] part = new String[2][1][];
        cube[1][2][3] = 9;
        long[][] copy = cube[1].clone();
        return "" + cube[0][2][3] + copy[2][3] + (copy != cube[1]) + (copy[0] == cube[1][0]) + (cube[0][0] == cube[1][0]) + ragged[1]
            + part[1][0] + (new boolean[1])[0] + (int) (new char[1])[0] + (new double[1])[0] + new int[0][5].length;
    }

    static String testArrayTypes() {
        for (Object value : new Object[] {new int[0], new int[0][], new String[0], new Integer[0][0], null, 1})
            log += "" + (value instanceof Object[]) + (value instanceof int[]) + (value instanceof Comparable[]) + (value instanceof Number[][]) + (value instanceof Cloneable) + ";";
        return log;
    }

    static Object testArrayStore() { Object[] texts = new String[1]; return texts[0] = 1; }
    static Object testNegativeSize() { return new int[0][note(-2)]; }
    static Object testNegativeIndex() { return (new int[3])[note(Integer.MIN_VALUE)]; }
    static Object testNullArray() { int[] none = null; return none.length; }
    static Object testArrayCast() { return (String[]) new Object[0]; }

    static String testLoopOverIterable() {
        List<Integer> list = new ArrayList<>();
        for (int i = 126; i < 130; i++) list.add(i);
        for (long each : list) note((int) each);
        return log;
    }

    static int testAssert() { assert note(1) > 0; assert note(2) < 0 : "told " + log; return 0; }

    static String testSuppressed() {
        try (AutoCloseable failing = () -> { throw new IllegalStateException("close"); }) { throw new Exception("body"); }
        catch (Exception e) { return e.getMessage() + e.getSuppressed()[0]; }
    }

    static String testMonitorsOfSharedValues() throws InterruptedException {
        for (Object lock : new Object[] {"lock", 5, 5L, true, Object.class, Statements.class, new int[0]}) {
            synchronized (lock) {
                lock.notifyAll();
                lock.wait(1);
                log += "" + Thread.holdsLock("lock") + Thread.holdsLock(5) + Thread.holdsLock(Object.class) + Thread.holdsLock(lock) + ";";
            }
            log += Thread.holdsLock(lock) + " " + (System.identityHashCode(lock) == System.identityHashCode(lock));
        }
        return log;
    }

    static int depth(int left) { return left == 0 ? 0 : 1 + depth(left - 1); }
    static int testRecursion() { return depth(900); }
}
