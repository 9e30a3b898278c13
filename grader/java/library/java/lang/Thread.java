package java.lang;

import static interleave.internal.Intrinsics.*;

import interleave.Threads;
import interleave.internal.*;

/** Under a scenario, one of the test's threads. A program makes its own. */
public class Thread extends Life implements Runnable {
    public static final int MIN_PRIORITY = 1, NORM_PRIORITY = 5, MAX_PRIORITY = 10;

    @ForPrograms
    public enum State { NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED }

    @ForPrograms
    public interface UncaughtExceptionHandler {
        void uncaughtException(Thread thread, Throwable thrown);
    }

    /** A class of its own, so that code that only sleeps makes none. */
    private static final class All {
        static final Thread[] THREADS = new Thread[Threads.count()];

        static {
            for (int index = 0; index < THREADS.length; index++) THREADS[index] = new Thread(index);
        }
    }

    /** In a program, this counts the objects in the order in which they are made. */
    private final int index;
    @Guarded private String name;
    @ForPrograms private Runnable target;
    @ForPrograms @Guarded private int priority;

    private Thread(int index) { this.index = index; }

    @ForPrograms public Thread() { this(null, null, Launcher.nextName()); }
    @ForPrograms public Thread(Runnable target) { this(null, target, Launcher.nextName()); }
    @ForPrograms public Thread(String name) { this(null, null, name); }
    @ForPrograms public Thread(Runnable target, String name) { this(null, target, name); }
    @ForPrograms public Thread(ThreadGroup group, Runnable target) { this(group, target, Launcher.nextName()); }
    @ForPrograms public Thread(ThreadGroup group, String name) { this(group, null, name); }
    @ForPrograms public Thread(ThreadGroup group, Runnable target, String name, long stackSize) { this(group, target, name); }

    @ForPrograms
    public Thread(ThreadGroup group, Runnable target, String name) {
        if (name == null) throw new NullPointerException("name cannot be null");
        Thread parent = Launcher.currentIfAny();
        index = Launcher.nextIndex() - 1;
        this.name = name;
        this.target = target;
        this.group = group != null || parent == null ? group : parent.group;
        isDaemon = parent != null && parent.isDaemon;
        priority = parent == null ? NORM_PRIORITY : parent.priority;
    }

    public static Thread currentThread() { return isProgram() ? Launcher.current() : All.THREADS[Threads.id()]; }

    @Operation("pause") public static native void onSpinWait();
    @Operation("standAside") public static native void yield();

    public static void sleep(long milliseconds) throws InterruptedException {
        if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
        // One sleep needs no step of its own, but a loop that only sleeps may be waiting for an interrupt.
        if (hasStoodAside()) step(Interrupts.class);
        if (watchesStates()) showSleep();
        standAside();
        if (Interrupts.take()) throw new InterruptedException("sleep interrupted");
    }

    @ForPrograms
    private static void showSleep() {
        step(Interrupts.class);
        noteWaiting(TIMED_WAITING);
        step(Interrupts.class);
        noteRunning();
    }

    public static void sleep(long milliseconds, int nanoseconds) throws InterruptedException {
        if (milliseconds >= 0 && (nanoseconds < 0 || nanoseconds > 999_999))
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        sleep(milliseconds);
    }

    @Uses("Mutex.lock")
    public static boolean holdsLock(Object object) { return Monitor.isHeld(object); }

    @ForPrograms
    public void start() {
        launch(this);
        if (group != null) group.add(this);
    }

    @ForPrograms public final void join() throws InterruptedException { awaitEnd(this, Patience.INTERRUPTIBLE); }
    @ForPrograms public final void join(long milliseconds) throws InterruptedException { join(milliseconds, 0); }

    @ForPrograms
    public final void join(long milliseconds, int nanoseconds) throws InterruptedException {
        if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
        if (nanoseconds < 0 || nanoseconds > 999_999) throw new IllegalArgumentException("nanosecond timeout value out of range");
        awaitEnd(this, milliseconds == 0 && nanoseconds == 0 ? Patience.INTERRUPTIBLE : Patience.ofMilliseconds(milliseconds));
    }

    @ForPrograms
    public final boolean isAlive() {
        step(this);
        return phase == RUNNABLE;
    }

    @ForPrograms
    public State getState() {
        step(this);
        return State.values()[phase == RUNNABLE && waiting != 0 ? waiting : phase];
    }

    public static boolean interrupted() {
        step(Interrupts.class);
        return Interrupts.take();
    }

    public boolean isInterrupted() {
        step(Interrupts.class);
        return isProgram() ? hasInterrupt(this) : Interrupts.isRaised(index);
    }

    public void interrupt() {
        if (isProgram()) raiseInterrupt(this);
        else Interrupts.raise(index);
    }

    /** Positive, as its Javadoc promises. */
    public long getId() { return index + 1; }

    public final String getName() {
        String given = name;
        return given != null ? given : Intrinsics.join("Thread-", textOf(index));
    }

    public final void setName(String next) {
        if (next == null) throw new NullPointerException("name cannot be null");
        step(this);
        name = next;
    }

    public final int getPriority() { return isProgram() ? priority : NORM_PRIORITY; }
    public final boolean isDaemon() { return isProgram() && isDaemon; }

    /** It is only remembered: any schedule is still possible. */
    @ForPrograms
    public final void setPriority(int next) {
        if (next < MIN_PRIORITY || next > MAX_PRIORITY) throw new IllegalArgumentException();
        step(this);
        priority = next;
    }

    @ForPrograms
    public final void setDaemon(boolean on) {
        if (isAlive()) throw new IllegalThreadStateException();
        if (phase == NEW) isDaemon = on;
    }

    @ForPrograms public final ThreadGroup getThreadGroup() { return group != null ? group : ThreadGroup.MAIN; }
    @ForPrograms public static int activeCount() { return currentThread().getThreadGroup().activeCount(); }

    @ForPrograms
    public void setUncaughtExceptionHandler(UncaughtExceptionHandler next) {
        step(this);
        if (hasDriver() && phase != NEW) forbid("Under these tests, a thread's handler must be set before the thread is started.");
        handler = next;
    }

    @ForPrograms public UncaughtExceptionHandler getUncaughtExceptionHandler() { return handler != null ? handler : getThreadGroup(); }

    @ForPrograms @NotUnderDrivers("Give each of your own threads a handler.")
    public static void setDefaultUncaughtExceptionHandler(UncaughtExceptionHandler next) {
        step(Launcher.class);
        Launcher.defaultHandler = next;
    }

    @ForPrograms
    public static UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() {
        step(Launcher.class);
        return Launcher.defaultHandler;
    }

    @Override
    public void run() {
        if (isProgram() && target != null) target.run();
    }

    /** Each run is then alike, whichever thread is hashed first. */
    @Override public int hashCode() { return index + 1; }
    @Override public String toString() { return "Thread[" + getName() + "," + getPriority() + ",main]"; }
}
