package java.lang;

import static interleave.internal.Intrinsics.*;

import interleave.internal.*;

/** A name, a handler, and a way to count or interrupt threads. The main group can only count. */
@ForPrograms
public class ThreadGroup implements Thread.UncaughtExceptionHandler {
    static final ThreadGroup MAIN = new ThreadGroup();

    private record Member(Thread thread, Member earlier) {}

    private final String name;
    private final ThreadGroup parent;
    /** Those that have been started here or in a group below, as a list of Member. */
    @Guarded private Object latest;

    private ThreadGroup() {
        name = "main";
        parent = null;
    }

    public ThreadGroup(String name) { this(Thread.currentThread().getThreadGroup(), name); }

    public ThreadGroup(ThreadGroup parent, String name) {
        checkNotNull(parent);
        this.name = name;
        this.parent = parent;
    }

    public final String getName() { return name; }
    public final ThreadGroup getParent() { return parent; }

    final void add(Thread thread) {
        for (ThreadGroup group = this; group.parent != null; group = group.parent) {
            Object earlier;
            do earlier = group.latest;
            while (!compareAndSwap(group, slot("latest"), earlier, new Member(thread, (Member) earlier)));
        }
    }

    public int activeCount() {
        step(this);
        if (parent == null) return Launcher.alive();
        int count = 0;
        for (Member each = (Member) latest; each != null; each = each.earlier) if (each.thread.isAlive()) count++;
        return count;
    }

    public final void interrupt() {
        if (parent == null) forbid("Interrupting the main group is not supported. Interrupt each thread, or make a group for them.");
        step(this);
        for (Member each = (Member) latest; each != null; each = each.earlier) each.thread.interrupt();
    }

    /** A pool may call this for a task's exception, and go on. */
    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        if (parent != null) parent.uncaughtException(thread, thrown);
        else if (Launcher.defaultHandler != null) Launcher.defaultHandler.uncaughtException(thread, thrown);
        else if (Thread.currentThread().isFailing) throwAt(thrown, thrownAt());
        else thrown.printStackTrace();
    }
}
