package interleave.internal;

import static interleave.internal.Intrinsics.*;
import static interleave.internal.Patience.*;

import interleave.Threads;

/** What a program's Thread goes through. The methods are static, so that a subclass of Thread cannot override one by chance. */
public abstract class Life {
    /** The ordinals of Thread.State. */
    public static final int NEW = 0, RUNNABLE = 1, BLOCKED = 2, WAITING = 3, TIMED_WAITING = 4, TERMINATED = 5;

    /** Threads.id() of the thread, once it has been started. */
    @ForPrograms @Guarded private int threadId;
    /** NEW, RUNNABLE or TERMINATED. */
    @ForPrograms @Guarded protected int phase;
    /** How it waits, or 0. This is kept only in a program that asks for it, as it makes more states. */
    @ForPrograms @Guarded protected int waiting;
    @ForPrograms @Guarded protected boolean isDaemon;
    @ForPrograms @Guarded boolean isInterrupted;
    @ForPrograms @Guarded public boolean hasPermit;
    /** Null for the main group. */
    @ForPrograms @Guarded protected ThreadGroup group;
    @ForPrograms @Guarded protected Thread.UncaughtExceptionHandler handler;
    /** An exception has left its body. */
    @ForPrograms @Guarded public boolean isFailing;

    /** Null if an exception that ends the thread is sure to fail the program. */
    @ForPrograms
    public static Thread.UncaughtExceptionHandler handlerOf(Life life) {
        return life.handler != null ? life.handler : life.group != null ? life.group : Launcher.defaultHandler;
    }

    @ForPrograms
    static Thread ofMain() {
        Thread main = new Thread("main");
        ((Life) main).phase = RUNNABLE;
        return main;
    }

    @ForPrograms
    protected static void launch(Life life) {
        step(life);
        if (!compareAndSwap(life, slot("phase"), NEW, RUNNABLE)) throw new IllegalThreadStateException();
        Launcher.count(life.isDaemon, 1);
        exchangeUnordered(life, slot("threadId"), startThread((Thread) life));
    }

    /** On real threads it may get here before its parent knows its id. */
    @ForPrograms
    static void begin(Life life) { exchangeUnordered(life, slot("threadId"), Threads.id()); }

    /** As on a JVM, it takes its own monitor and notifies all that wait there. */
    @ForPrograms
    static void end(Life life) {
        Monitor.enterWhenFree(life);
        life.phase = TERMINATED;
        if (loadLong(life, hiddenSlot(life, 1)) != 0) store(life, hiddenSlot(life, 1), 0);
        leave(life);
    }

    @ForPrograms
    protected static void awaitEnd(Life life, int patience) throws InterruptedException {
        enter(life);
        // A JVM's join is a wait on the thread's monitor, so a caller that holds it lets go.
        if (life.phase == RUNNABLE && Monitor.isHeldWithin(life)) {
            leave(life);
            do Monitor.await(life, patience);
            while (patience == INTERRUPTIBLE && life.phase == RUNNABLE);
            return;
        }
        int end = life.phase == RUNNABLE && isInterrupted(patience) ? INTERRUPTED : SERVED;
        while (end == SERVED && life.phase == RUNNABLE) {
            linger(life, patience, "thread", swapUnordered(life, slot("threadId"), 0, 0));
            if (life.phase == RUNNABLE) end = endOf(patience);
        }
        leave(life);
        wasServed(end);
    }

    @ForPrograms
    protected static void raiseInterrupt(Life life) {
        enter(life);
        interruptWithin(life);
        leave(life);
    }

    /** As part of another primitive's step. */
    @ForPrograms
    public static void interruptWithin(Life life) { life.isInterrupted = true; }

    /** For the library's own threads, with no step for making one a daemon. */
    @ForPrograms
    public static Thread newThread(Runnable body, String name, boolean isDaemon) {
        Thread thread = new Thread(body, name);
        ((Life) thread).isDaemon = isDaemon;
        return thread;
    }

    @ForPrograms
    public static void noteWaiting(int how) {
        Life own = Launcher.current();
        if (own.waiting != how) own.waiting = how;
    }

    /** Where states are watched, the compiler calls this before each `leave`. */
    @ForPrograms
    public static void noteRunning() { noteWaiting(0); }

    @ForPrograms
    protected static boolean hasInterrupt(Life life) { return life.isInterrupted; }

    @ForPrograms
    static boolean takeInterrupt(Life life) {
        return life.isInterrupted && exchange(life, slot("isInterrupted"), false);
    }
}
