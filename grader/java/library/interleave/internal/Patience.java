package interleave.internal;

/** What may end a wait, other than the thing waited for. The constants are bits. */
public final class Patience {
    public static final int ENDLESS = 0, INTERRUPTIBLE = 1, TIMED = 2;
    /** How a wait ended. */
    public static final int SERVED = 0, INTERRUPTED = INTERRUPTIBLE, TIMED_OUT = TIMED;

    private Patience() {}

    /**
     * Leaves the object, lets other threads move, and enters it again. A timed wait never parks: it goes on for as long
     * as the scheduler passes the thread over, so it may time out at any step, and does in the end.
     */
    public static void linger(Object object, int patience, String reason, int holder) {
        if ((patience & TIMED) == 0) Intrinsics.park(object, reason, holder);
        else Intrinsics.leave(object);
        Intrinsics.enter(object);
    }

    /** For a thread that has lingered in vain: why it gives up, or 0. */
    public static int endOf(int patience) {
        if (isInterrupted(patience)) return INTERRUPTED;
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
