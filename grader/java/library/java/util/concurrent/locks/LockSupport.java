package java.util.concurrent.locks;

import static interleave.internal.Intrinsics.*;

import interleave.Threads;
import interleave.internal.*;

public class LockSupport {
    private static final class Parker {
        @Guarded boolean hasPermit;
    }

    /** A scenario's. In a program, each Thread keeps its own permit. */
    private static final class All {
        static final Parker[] PARKERS = new Parker[Threads.count()];

        static {
            for (int index = 0; index < PARKERS.length; index++) PARKERS[index] = new Parker();
        }
    }

    private LockSupport() {}

    @Uses("AtomicInt.wait") public static void park() { await(Patience.ENDLESS); }
    @Uses("AtomicInt.wait") public static void park(Object blocker) { await(Patience.ENDLESS); }
    @Uses("AtomicInt.wait") public static void parkUntil(long deadline) { await(Patience.TIMED); }
    @Uses("AtomicInt.wait") public static void parkUntil(Object blocker, long deadline) { await(Patience.TIMED); }
    @Uses("AtomicInt.wait") public static void parkNanos(Object blocker, long nanoseconds) { parkNanos(nanoseconds); }

    @Uses("AtomicInt.wait")
    public static void parkNanos(long nanoseconds) {
        if (nanoseconds > 0) await(Patience.TIMED);
    }

    @Uses("AtomicInt.notify")
    public static void unpark(Thread thread) {
        if (thread == null) return;
        Object parker = isProgram() ? thread : All.PARKERS[(int) thread.getId() - 1];
        enter(parker);
        setPermit(parker, true);
        leave(parker);
    }

    private static void await(int patience) {
        Object parker = isProgram() ? Launcher.current() : All.PARKERS[Threads.id()];
        enter(parker);
        for (boolean hasLingered = false; !hasPermit(parker) && !Interrupts.isOwnRaised(); hasLingered = true) {
            if (hasLingered && Patience.endOf(patience) != 0) break;
            if (wakesSpuriously()) break;
            Patience.linger(parker, patience, "signal", -1);
        }
        if (hasPermit(parker)) setPermit(parker, false);
        leave(parker);
    }

    private static boolean hasPermit(Object parker) {
        return isProgram() ? ((Life) parker).hasPermit : ((Parker) parker).hasPermit;
    }

    private static void setPermit(Object parker, boolean value) {
        if (isProgram()) ((Life) parker).hasPermit = value;
        else ((Parker) parker).hasPermit = value;
    }
}
