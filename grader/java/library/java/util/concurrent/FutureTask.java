package java.util.concurrent;

import static interleave.internal.Intrinsics.*;

import interleave.internal.*;

@ForPrograms @ReadyMade
public class FutureTask<V> extends Outcome<V> implements RunnableFuture<V> {
    private final Callable<V> task;
    /** Null unless it is running. */
    @Guarded private Thread runner;

    public FutureTask(Callable<V> task) {
        checkNotNull(task);
        this.task = task;
    }

    public FutureTask(Runnable task, V result) { this(Executors.callable(task, result)); }

    @Override
    public void run() {
        enter(this);
        boolean isOurs = ending == PENDING && runner == null;
        if (isOurs) runner = Thread.currentThread();
        leave(this);
        if (!isOurs) return;
        V result;
        try {
            result = task.call();
        } catch (Throwable thrown) {
            setException(thrown);
            return;
        }
        set(result);
    }

    @Override public boolean cancel(boolean interrupts) { return end(CANCELLED, null, interrupts); }
    protected void set(V result) { end(RETURNED, result, false); }
    protected void setException(Throwable thrown) { end(THREW, thrown, false); }
    protected void done() {}

    /** The interrupt comes in the same step, so it cannot hit the runner's next task. */
    private boolean end(int ending, Object outcome, boolean interrupts) {
        enter(this);
        boolean isFirst = settleWithin(this, ending, outcome);
        if (isFirst && runner != null) {
            if (interrupts) Life.interruptWithin(runner);
            runner = null;
        }
        leave(this);
        if (isFirst) done();
        return isFirst;
    }
}
