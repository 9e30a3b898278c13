package interleave.internal;

import static interleave.internal.Intrinsics.*;

import interleave.Threads;

/** The first and last things that a program's threads do, and what they have in common. None of that orders anything. */
@ForPrograms
public final class Launcher {
    /** Each thread's own object. */
    private static final Object CURRENT = newThreadSlots();

    /** How many are alive, and how many objects have been made for threads. */
    @Guarded private static int users, daemons, made, unnamed;
    @Guarded public static Thread.UncaughtExceptionHandler defaultHandler;

    static {
        store(CURRENT, 0, Life.ofMain());
        users = 1;
    }

    private Launcher() {}

    @Operator("toText") private static native String textOf(Object bare);

    public static String[] beginMain(Object[] bare) {
        String[] args = new String[bare.length];
        for (int index = 0; index < args.length; index++) args[index] = textOf(bare[index]);
        return args;
    }

    public static void run(Thread thread) {
        store(CURRENT, Threads.id(), thread);
        Life.begin(thread);
        try {
            thread.run();
        } catch (Throwable thrown) {
            handle(thrown);
        }
        end();
    }

    /** An exception that ends a thread fails the program, unless the program has a handler of its own for it. */
    public static void handle(Throwable thrown) {
        int site = thrownAt();
        Thread thread = current();
        Thread.UncaughtExceptionHandler handler = Life.handlerOf(thread);
        if (handler == null) throwAt(thrown, site);
        thread.isFailing = true;
        handler.uncaughtException(thread, thrown);
    }

    public static void end() {
        Thread thread = current();
        Life.end(thread);
        store(CURRENT, Threads.id(), null);
        count(thread.isDaemon(), -1);
        if (addUnordered(Launcher.class, slot("users"), 0) == 0 && alive() > 0) endProgram();
    }

    public static void exit(int status) {
        if (status != 0) fail(join("the program exited with status ", Intrinsics.textOf(status)));
        endProgram();
        // The step ends here, and there is no other.
        for (;;) {
            enter(Launcher.class);
            park(Launcher.class, "signal", -1);
        }
    }

    public static Thread current() { return (Thread) load(CURRENT, Threads.id()); }

    /** Null while the main thread's own object is being made. */
    public static Thread currentIfAny() { return isHole(load(CURRENT, Threads.id())) ? null : current(); }

    static void count(boolean isDaemon, int change) {
        addUnordered(Launcher.class, isDaemon ? slot("daemons") : slot("users"), change);
    }

    public static int alive() {
        return addUnordered(Launcher.class, slot("users"), 0) + addUnordered(Launcher.class, slot("daemons"), 0);
    }

    public static int nextIndex() { return addUnordered(Launcher.class, slot("made"), 1); }
    public static String nextName() { return join("Thread-", Intrinsics.textOf(addUnordered(Launcher.class, slot("unnamed"), 1) - 1)); }
}
