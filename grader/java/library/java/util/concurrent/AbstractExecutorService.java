package java.util.concurrent;

import interleave.internal.*;
import java.util.*;

@ForPrograms @ReadyMade
public abstract class AbstractExecutorService implements ExecutorService {
    public AbstractExecutorService() {}

    protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) { return new FutureTask<>(task); }
    protected <T> RunnableFuture<T> newTaskFor(Runnable task, T result) { return new FutureTask<>(task, result); }

    @Override public <T> Future<T> submit(Callable<T> task) { return begin(newTaskFor(task)); }
    @Override public <T> Future<T> submit(Runnable task, T result) { return begin(newTaskFor(task, result)); }
    @Override public Future<?> submit(Runnable task) { return begin(newTaskFor(task, null)); }

    private <T> Future<T> begin(RunnableFuture<T> future) {
        execute(future);
        return future;
    }

    @Override
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) throws InterruptedException {
        return runAll(tasks, 0, null);
    }

    @Override
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks, long time, TimeUnit unit) throws InterruptedException {
        return runAll(tasks, time, Objects.requireNonNull(unit));
    }

    /** With no unit there is no time-out. */
    private <T> List<Future<T>> runAll(Collection<? extends Callable<T>> tasks, long time, TimeUnit unit) throws InterruptedException {
        var futures = new ArrayList<Future<T>>();
        int ended = 0;
        try {
            for (Callable<T> task : tasks) futures.add(submit(task));
            while (ended < futures.size() && hasEnded(futures.get(ended), time, unit)) ended++;
        } finally {
            for (; ended < futures.size(); ended++) futures.get(ended).cancel(true);
        }
        return futures;
    }

    private static boolean hasEnded(Future<?> future, long time, TimeUnit unit) throws InterruptedException {
        try {
            if (unit == null) future.get();
            else future.get(time, unit);
            return true;
        } catch (ExecutionException | CancellationException leftToTheCaller) {
            return true;
        } catch (TimeoutException late) {
            return false;
        }
    }

    @Override
    public <T> T invokeAny(Collection<? extends Callable<T>> tasks) throws InterruptedException, ExecutionException {
        if (tasks.isEmpty()) throw new IllegalArgumentException();
        var service = new ExecutorCompletionService<T>(this);
        var futures = new ArrayList<Future<T>>();
        try {
            for (Callable<T> task : tasks) futures.add(service.submit(task));
            for (int left = futures.size(); ; left--) {
                try {
                    return service.take().get();
                } catch (ExecutionException failure) {
                    if (left == 1) throw failure;
                }
            }
        } finally {
            for (Future<T> future : futures) future.cancel(true);
        }
    }
}
