package interleave.internal;

import java.util.concurrent.TimeUnit;

/** What may end a wait, other than the thing waited for. The constants are bits. */
public final class Patience {
    public static final int ENDLESS = 0, INTERRUPTIBLE = 1, TIMED = 2;
    /** In a program, a time-out so long that it comes only when the other threads can do no more. */
    public static final int LONG = 4;
    /** The higher bits hold the length of a long time-out, as the shortest ends first. */
    private static final int SECOND = 8, MAX_SECONDS = 1 << 24;
    /** How a wait ended. */
    public static final int SERVED = 0, INTERRUPTED = INTERRUPTIBLE, TIMED_OUT = TIMED;

    private Patience() {}

    /** For a wait for some work to end, which a correct program may bound with a generous time-out. */
    public static int ofMilliseconds(long milliseconds) {
        if (!Intrinsics.isProgram() || milliseconds < 1000) return INTERRUPTIBLE | TIMED;
        return INTERRUPTIBLE | LONG | SECOND * (int) Math.min(milliseconds / 1000, MAX_SECONDS);
    }

    public static int of(long time, TimeUnit unit) {
        Intrinsics.checkNotNull(unit);
        return Intrinsics.isProgram() ? ofMilliseconds(unit.toMillis(time)) : INTERRUPTIBLE | TIMED;
    }

    /**
     * Leaves the object, lets other threads move, and enters it again. A timed wait never parks: it goes on for as long
     * as the scheduler passes the thread over, so it may time out at any step, and does in the end.
     */
    public static void linger(Object object, int patience, String reason, int holder) {
        if (Intrinsics.isProgram() && (patience & LONG) != 0 && Intrinsics.timeIsUp(patience / SECOND)) return;
        if ((patience & TIMED) != 0) Intrinsics.leave(object);
        if (Intrinsics.watchesStates()) Life.noteWaiting((patience & (TIMED | LONG)) == 0 ? Life.WAITING : Life.TIMED_WAITING);
        if ((patience & TIMED) == 0) Intrinsics.park(object, reason, holder);
        Intrinsics.enter(object);
    }

    /** For a thread that has lingered in vain: why it gives up, or 0. */
    public static int endOf(int patience) {
        if (isInterrupted(patience)) return INTERRUPTED;
        if (Intrinsics.isProgram() && (patience & LONG) != 0 && Intrinsics.timeIsUp(patience / SECOND)) return TIMED_OUT;
        if ((patience & TIMED) != 0) Intrinsics.timeOut();
        return patience & TIMED;
    }

    /** It clears the flag. */
    public static boolean isInterrupted(int patience) {
        return (patience & INTERRUPTIBLE) != 0 && Interrupts.take();
    }

    public static boolean wasServed(int end) throws InterruptedException {
        if (end == INTERRUPTED) throw new InterruptedException();
        return end == SERVED;
    }
}
