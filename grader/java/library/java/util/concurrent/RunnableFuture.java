package java.util.concurrent;

import interleave.internal.ForPrograms;

@ForPrograms
public interface RunnableFuture<V> extends Runnable, Future<V> {
    @Override void run();
}
