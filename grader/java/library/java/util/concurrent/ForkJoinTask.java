package java.util.concurrent;

import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.Collection;

@ForPrograms @ReadyMade
public abstract class ForkJoinTask<V> extends Outcome<V> implements java.io.Serializable {
    /** A task in a pool's queue. */
    record Entry(ForkJoinTask<?> task, ForkJoinPool pool) implements Runnable {
        @Override public void run() { task.perform(); }
    }

    @Guarded private Entry entry;
    @Guarded private int siteOfThrow;

    public ForkJoinTask() {}

    public abstract V getRawResult();
    protected abstract void setRawResult(V result);
    protected abstract boolean exec();

    public static ForkJoinPool getPool() { return Thread.currentThread() instanceof ForkJoinWorkerThread worker ? worker.getPool() : null; }
    public static boolean inForkJoinPool() { return getPool() != null; }

    private static ForkJoinPool ownPool() { return inForkJoinPool() ? getPool() : ForkJoinPool.commonPool(); }

    final Runnable entryFor(ForkJoinPool pool) { return entry = new Entry(this, pool); }

    public final ForkJoinTask<V> fork() {
        ForkJoinPool pool = ownPool();
        if (!pool.workers.acceptSubtask(entryFor(pool))) cancel(false);
        return this;
    }

    public boolean tryUnfork() {
        Entry queued = entry;
        return queued != null && queued.pool == ownPool() && queued.pool.workers.remove(queued);
    }

    private void perform() {
        if (ending != PENDING) return;
        try {
            if (exec()) settle(this, RETURNED, getRawResult());
        } catch (Throwable thrown) {
            siteOfThrow = thrownAt();
            settle(this, THREW, thrown);
        }
    }

    private void help() {
        if (ending == PENDING && tryUnfork()) perform();
    }

    public final void quietlyJoin() {
        help();
        if (ending == PENDING) awaitEnding(this, Patience.ENDLESS);
    }

    public final V join() {
        quietlyJoin();
        if (ending == CANCELLED) throw new CancellationException();
        if (ending == THREW) throwAt((Throwable) outcome, siteOfThrow);
        return (V) outcome;
    }

    public final V invoke() {
        perform();
        return join();
    }

    @Override
    public final V get() throws InterruptedException, ExecutionException {
        help();
        return super.get();
    }

    @Override
    public final V get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        if (inForkJoinPool()) help();
        return super.get(time, unit);
    }

    public static void invokeAll(ForkJoinTask<?> first, ForkJoinTask<?> second) {
        second.fork();
        first.invoke();
        second.join();
    }

    public static void invokeAll(ForkJoinTask<?>... tasks) {
        for (int index = tasks.length - 1; index > 0; index--) tasks[index].fork();
        if (tasks.length > 0) tasks[0].invoke();
        for (int index = 1; index < tasks.length; index++) tasks[index].join();
    }

    public static <T extends ForkJoinTask<?>> Collection<T> invokeAll(Collection<T> tasks) {
        invokeAll(tasks.toArray(new ForkJoinTask<?>[0]));
        return tasks;
    }

    @Override public boolean cancel(boolean interrupts) { return settle(this, CANCELLED, null) || ending == CANCELLED; }
    public final boolean isCompletedNormally() { return endingOf(this) == RETURNED; }
    public final boolean isCompletedAbnormally() { return endingOf(this) >= THREW; }

    public final Throwable getException() {
        return endingOf(this) == CANCELLED ? new CancellationException() : ending == THREW ? (Throwable) outcome : null;
    }

    public void complete(V result) {
        setRawResult(result);
        settle(this, RETURNED, result);
    }

    public static ForkJoinTask<?> adapt(Runnable task) { return adapt(task, null); }
    public static <T> ForkJoinTask<T> adapt(Runnable task, T result) { return adapt(Executors.callable(task, result)); }

    public static <T> ForkJoinTask<T> adapt(Callable<? extends T> task) {
        checkNotNull(task);
        return new RecursiveTask<>() {
            @Override
            protected T compute() {
                try {
                    return task.call();
                } catch (Exception thrown) {
                    if (thrown instanceof RuntimeException) throwAt(thrown, thrownAt());
                    throw new RuntimeException(thrown);
                }
            }
        };
    }
}
