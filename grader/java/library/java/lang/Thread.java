package java.lang;

import interleave.Threads;
import interleave.internal.*;

/** One of the test's threads. */
public class Thread implements Runnable {
    /** A class of its own, so that code that only sleeps makes none. */
    private static final class All {
        static final Thread[] THREADS = new Thread[Threads.count()];

        static {
            for (int index = 0; index < THREADS.length; index++) THREADS[index] = new Thread(index);
        }
    }

    private final int index;
    @Guarded private String name;

    private Thread(int index) { this.index = index; }

    public static Thread currentThread() { return All.THREADS[Threads.id()]; }

    @Operation("pause") public static native void onSpinWait();
    @Operation("standAside") public static native void yield();

    public static void sleep(long milliseconds) throws InterruptedException {
        if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
        // One sleep needs no step of its own, but a loop that only sleeps may be waiting for an interrupt.
        if (Intrinsics.hasStoodAside()) Intrinsics.step(Interrupts.class);
        Intrinsics.standAside();
        if (Interrupts.take()) throw new InterruptedException("sleep interrupted");
    }

    public static void sleep(long milliseconds, int nanoseconds) throws InterruptedException {
        if (milliseconds >= 0 && (nanoseconds < 0 || nanoseconds > 999_999))
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        sleep(milliseconds);
    }

    @Uses("Mutex.lock")
    public static boolean holdsLock(Object object) { return Monitor.isHeld(object); }

    public static boolean interrupted() {
        Intrinsics.step(Interrupts.class);
        return Interrupts.take();
    }

    public boolean isInterrupted() {
        Intrinsics.step(Interrupts.class);
        return Interrupts.isRaised(index);
    }

    public void interrupt() { Interrupts.raise(index); }

    /** Positive, as its Javadoc promises. */
    public long getId() { return index + 1; }

    public final String getName() {
        String given = name;
        return given != null ? given : Intrinsics.join("Thread-", Intrinsics.textOf(index));
    }

    public final void setName(String next) {
        if (next == null) throw new NullPointerException("name cannot be null");
        Intrinsics.step(this);
        name = next;
    }

    public final int getPriority() { return 5; }
    public final boolean isDaemon() { return false; }

    @Override public void run() {}
    /** Each run is then alike, whichever thread is hashed first. */
    @Override public int hashCode() { return index + 1; }
    @Override public String toString() { return "Thread[" + getName() + ",5,main]"; }
}
