package interleave.internal;

import static interleave.internal.Intrinsics.*;

/** As TypeScript's clock.ts, which explains it. */
public final class Clock {
    private static final int MAX_STANDSTILLS = 7, JUMP = 8;
    private static final long MILLISECONDS_PER_JUMP = 3_600_000, START = 1_000_000_000_000L;

    @Guarded private static int readings;

    private Clock() {}

    /** Since the run began. */
    private static long milliseconds() {
        boolean jumps = clockJumps();
        int old = swapUnordered(Clock.class, slot("readings"), 0, 0);
        int next = old + (jumps || old % JUMP == MAX_STANDSTILLS ? JUMP : 1);
        int found = swapUnordered(Clock.class, slot("readings"), old, next);
        return (found == old ? next : found) / JUMP * MILLISECONDS_PER_JUMP;
    }

    /** A real clock is seldom at a whole millisecond. Each jump falls just short, so a wait can have less than one left. */
    public static long nanoseconds() {
        long milliseconds = milliseconds();
        return (milliseconds + 1) * 1_000_000 - 1 - milliseconds / MILLISECONDS_PER_JUMP % 1_000_000;
    }

    public static long millisecondsSince1970() {
        return START + milliseconds();
    }
}
