package interleave.internal;

import static interleave.internal.Intrinsics.*;

import interleave.Threads;

/** Section 5.5 of the JVM specification: one thread runs a class's static initialiser, and the others wait for it. */
public final class Initialisation {
    /** The slot of a class's state. One that is being initialised has RUNNING plus the id of the thread that does it. */
    private static final int STATE = 0;
    private static final int UNTOUCHED = 0, DONE = 1, FAILED = 2, RUNNING = 3;

    private Initialisation() {}

    /** Whether this thread is to run the initialiser. */
    public static boolean begin(Class<?> type) {
        int state, own = RUNNING + Threads.id();
        for (enter(type); (state = loadInt(type, STATE)) >= RUNNING && state != own; enter(type)) park(type, "mutex", state - RUNNING);
        if (state == UNTOUCHED) store(type, STATE, own);
        leave(type);
        if (state == FAILED) throw new NoClassDefFoundError(join("Could not initialize class ", nameOfClass(type)));
        return state == UNTOUCHED;
    }

    public static void finish(Class<?> type) {
        // Any thread that uses the class later will have been started after this, and so needs no lock.
        if (isProgram() && Launcher.alive() == 1) exchange(type, STATE, true);
        else end(type, DONE);
    }

    /** Gives what to throw. */
    public static Throwable fail(Class<?> type, Throwable thrown) {
        end(type, FAILED);
        return thrown instanceof Error ? thrown : new ExceptionInInitializerError(thrown);
    }

    private static void end(Class<?> type, int state) {
        enter(type);
        store(type, STATE, state);
        leave(type);
    }
}
