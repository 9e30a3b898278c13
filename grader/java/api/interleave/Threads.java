package interleave;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * What the grader tells a solution. The grader has its own version. This one lets a solution run on a JVM too: set
 * the system property "interleave.threads" to the number of threads.
 */
public final class Threads {
    private static final AtomicInteger NEXT = new AtomicInteger();
    private static final ThreadLocal<Integer> ID = ThreadLocal.withInitial(NEXT::getAndIncrement);

    private Threads() {}

    /** The calling thread, from 0 to count() - 1. On a JVM, threads are numbered as they first ask. */
    public static int id() {
        return ID.get();
    }

    /** How many threads the scenario runs. Also valid in constructors. */
    public static int count() {
        return Integer.getInteger("interleave.threads", 2);
    }

    /** Stands for so many ticks of computation. Only a test of work or span counts them. On a JVM it does nothing. */
    public static void work(int ticks) {}
}
