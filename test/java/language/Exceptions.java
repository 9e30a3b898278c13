public class Exceptions {
    static String log = "";

    static class Resource implements AutoCloseable {
        final String name;
        Resource(String name) { this.name = name; log += "open " + name + ";"; }
        @Override public void close() { log += "close " + name + ";"; }
    }

    static class Refused extends Exception {
        final int code;
        Refused(int code) { super("refused " + code); this.code = code; }
    }

    static int zero() { return 0; }
    static void refuse(int code) throws Refused { throw new Refused(code); }

    static int testUncaught() throws Refused { refuse(3); return 0; }
    static int testDivision() { return 1 / zero(); }
    static long testLongRemainder() { return 1L % zero(); }
    static int testThrowNull() { throw null; }

    static int testFinallyOverridesReturn() {
        try { return 1; } finally { return 2; }
    }

    static int testReturnValueIsFixedBeforeFinally() {
        int value = 1;
        try { return value; } finally { value = 2; }
    }

    static String testFinallyOnEveryWayOut() {
        outer:
        for (int i = 0; i < 5; i++) {
            try {
                try {
                    if (i == 0) continue;
                    if (i == 1) refuse(i);
                    if (i == 3) break outer;
                    log += "body;";
                } finally { log += "inner " + i + ";"; }
            } catch (Refused refused) { log += refused.code + ";"; } finally { log += "outer;"; }
        }
        return log;
    }

    static String testFirstHandlerThatFits() {
        for (int i = 0; i < 4; i++) {
            try {
                if (i == 0) log += (new int[1])[1];
                if (i == 1) log += 1 / zero();
                if (i == 2) refuse(9);
                throw new Error("plain");
            } catch (IndexOutOfBoundsException | ArithmeticException e) { log += e.getMessage();
            } catch (Exception e) { log += e;
            } catch (Throwable e) { log += "last"; }
        }
        return log;
    }

    static String testThrowInHandlerAndFinally() {
        try {
            try { refuse(1); } catch (Refused e) { throw new IllegalStateException("second", e); } finally { log += "f"; }
        } catch (IllegalStateException e) { log += e.getCause().getMessage(); }
        try { throw new IllegalStateException("lost"); } finally { throw new IllegalArgumentException(log); }
    }

    static int testLocalsAsTheyWereAtTheThrow() {
        int stage = 0;
        try {
            stage = 1;
            stage += 10 / (zero() + 1);
            stage = stage++ + 1 / zero();
        } catch (ArithmeticException e) { return stage; }
        return -1;
    }

    static int testRetryLoop() {
        int tries = 0;
        while (true) {
            try { if (++tries < 4) refuse(tries); return tries; } catch (Refused e) { continue; }
        }
    }

    static String testResourcesCloseInReverse() {
        try (Resource a = new Resource("a"); Resource none = null; Resource b = new Resource("b")) { log += "body;"; }
        try (Resource c = new Resource("c")) { refuse(1); } catch (Refused e) { log += "caught"; }
        return log;
    }

    static synchronized void refuseHolding() throws Refused { refuse(1); }

    static String testMonitorsAreReleased() {
        Object lock = new Object();
        try { synchronized (lock) { synchronized (lock) { refuse(1); } } } catch (Refused e) { log += Thread.holdsLock(lock); }
        try { refuseHolding(); } catch (Refused e) { log += Thread.holdsLock(Exceptions.class); }
        return log;
    }

    static int testMonitorOfNull() { Object lock = null; synchronized (lock) { return 1; } }
    static int testNotifyWithoutMonitor() { new Object().notify(); return 1; }
}
