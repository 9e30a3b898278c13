package java.util.concurrent;

import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.List;

/** A fixed pool of daemons with one queue. A worker that joins a task that nobody has begun runs it itself. */
@ForPrograms @ReadyMade
public class ForkJoinPool extends AbstractExecutorService {
    private static final String COMMON_NAME = "ForkJoinPool.commonPool";

    private static final class Common {
        static final ForkJoinPool POOL = new ForkJoinPool(getCommonPoolParallelism(), COMMON_NAME);
    }

    @Guarded private static int pools;

    final ThreadPoolExecutor workers;
    private final int parallelism;
    private final String name;
    @Guarded private int threads;

    public ForkJoinPool() { this(getCommonPoolParallelism()); }
    public ForkJoinPool(int parallelism) { this(parallelism, "ForkJoinPool-" + addUnordered(ForkJoinPool.class, slot("pools"), 1)); }

    private ForkJoinPool(int parallelism, String name) {
        this.parallelism = parallelism;
        this.name = name;
        // Span is about how the tasks depend on each other, so while it is measured no task waits for a worker.
        if (countsWork() && parallelism > 0) workers = ThreadPoolExecutor.elastic(this::newWorker);
        else workers = (ThreadPoolExecutor) Executors.newFixedThreadPool(parallelism, this::newWorker);
    }

    private Thread newWorker(Runnable body) {
        return new ForkJoinWorkerThread(this, body, name + "-worker-" + addUnordered(this, slot("threads"), 1));
    }

    public static ForkJoinPool commonPool() { return Common.POOL; }
    public static int getCommonPoolParallelism() { return Runtime.getRuntime().availableProcessors(); }
    public int getParallelism() { return parallelism; }
    public int getPoolSize() { return workers.getPoolSize(); }

    public <T> T invoke(ForkJoinTask<T> task) { return submit(task).join(); }
    public void execute(ForkJoinTask<?> task) { submit(task); }
    @Override public <T> ForkJoinTask<T> submit(Callable<T> task) { return submit(ForkJoinTask.adapt(task)); }
    @Override public <T> ForkJoinTask<T> submit(Runnable task, T result) { return submit(ForkJoinTask.adapt(task, result)); }
    @Override public ForkJoinTask<?> submit(Runnable task) { return submit(ForkJoinTask.adapt(task)); }
    @Override public void execute(Runnable task) { workers.execute(task); }

    public <T> ForkJoinTask<T> submit(ForkJoinTask<T> task) {
        if (ForkJoinTask.getPool() == this) return task.fork();
        workers.execute(task.entryFor(this));
        return task;
    }

    private boolean isCommon() { return name.equals(COMMON_NAME); }

    @Override
    public void shutdown() {
        if (!isCommon()) workers.shutdown();
    }

    @Override
    public List<Runnable> shutdownNow() {
        if (isCommon()) return List.of();
        for (Runnable left : workers.shutdownNow()) if (left instanceof ForkJoinTask.Entry entry) entry.task().cancel(false);
        return List.of();
    }

    @Override public boolean isShutdown() { return workers.isShutdown(); }
    @Override public boolean isTerminated() { return workers.isTerminated(); }

    /** The common pool never ends, so this times out once its work is done. */
    @Override public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException { return workers.awaitTermination(time, unit); }
}
