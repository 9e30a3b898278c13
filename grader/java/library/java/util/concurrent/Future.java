package java.util.concurrent;

import interleave.internal.ForPrograms;

@ForPrograms
public interface Future<V> {
    boolean cancel(boolean interrupts);
    boolean isCancelled();
    boolean isDone();
    V get() throws InterruptedException, ExecutionException;
    V get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException;
}
