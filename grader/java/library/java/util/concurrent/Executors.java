package java.util.concurrent;

import static interleave.internal.Intrinsics.*;

import interleave.internal.*;

@ForPrograms @ReadyMade
public class Executors {
    private static final long IDLE_SECONDS = 60;

    @Guarded private static int factories;

    private Executors() {}

    public static ExecutorService newSingleThreadExecutor() { return newFixedThreadPool(1); }
    public static ExecutorService newSingleThreadExecutor(ThreadFactory factory) { return newFixedThreadPool(1, factory); }
    public static ExecutorService newFixedThreadPool(int threads) { return newFixedThreadPool(threads, defaultThreadFactory()); }
    public static ExecutorService newCachedThreadPool() { return newCachedThreadPool(defaultThreadFactory()); }
    public static ExecutorService newWorkStealingPool() { return new ForkJoinPool(); }
    public static ExecutorService newWorkStealingPool(int parallelism) { return new ForkJoinPool(parallelism); }

    public static ExecutorService newFixedThreadPool(int threads, ThreadFactory factory) {
        return new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), factory);
    }

    public static ExecutorService newCachedThreadPool(ThreadFactory factory) {
        return new ThreadPoolExecutor(0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), factory);
    }

    public static ThreadFactory defaultThreadFactory() { return new NamingFactory(addUnordered(Executors.class, slot("factories"), 1)); }
    public static Callable<Object> callable(Runnable task) { return callable(task, null); }

    public static <T> Callable<T> callable(Runnable task, T result) {
        checkNotNull(task);
        return () -> {
            task.run();
            return result;
        };
    }

    private static final class NamingFactory implements ThreadFactory {
        private final int pool;
        @Guarded private int threads;

        NamingFactory(int pool) { this.pool = pool; }

        @Override
        public Thread newThread(Runnable body) {
            return Life.newThread(body, "pool-" + pool + "-thread-" + addUnordered(this, slot("threads"), 1), false);
        }
    }
}
