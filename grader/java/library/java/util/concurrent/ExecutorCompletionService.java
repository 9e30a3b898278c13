package java.util.concurrent;

import interleave.internal.*;
import java.util.Objects;

@ForPrograms @ReadyMade
public class ExecutorCompletionService<V> implements CompletionService<V> {
    private final Executor executor;
    private final BlockingQueue<Future<V>> ended;

    public ExecutorCompletionService(Executor executor) { this(executor, new LinkedBlockingQueue<>()); }

    public ExecutorCompletionService(Executor executor, BlockingQueue<Future<V>> ended) {
        this.executor = Objects.requireNonNull(executor);
        this.ended = Objects.requireNonNull(ended);
    }

    @Override
    public Future<V> submit(Callable<V> task) {
        var future = new FutureTask<>(task) {
            @Override protected void done() { ended.add(this); }
        };
        executor.execute(future);
        return future;
    }

    @Override public Future<V> submit(Runnable task, V result) { return submit(Executors.callable(task, result)); }
    @Override public Future<V> take() throws InterruptedException { return ended.take(); }
    @Override public Future<V> poll() { return ended.poll(); }
    @Override public Future<V> poll(long time, TimeUnit unit) throws InterruptedException { return ended.poll(time, unit); }
}
