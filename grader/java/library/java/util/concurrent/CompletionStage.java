package java.util.concurrent;

import interleave.internal.ForPrograms;
import java.util.function.*;

@ForPrograms
public interface CompletionStage<T> {
    CompletableFuture<T> toCompletableFuture();
    <U> CompletionStage<U> thenApply(Function<? super T, ? extends U> next);
    CompletionStage<Void> thenAccept(Consumer<? super T> next);
    CompletionStage<Void> thenRun(Runnable next);
    <U> CompletionStage<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> next);
    <U> CompletionStage<U> handle(BiFunction<? super T, Throwable, ? extends U> next);
    CompletionStage<T> whenComplete(BiConsumer<? super T, ? super Throwable> next);
    CompletionStage<T> exceptionally(Function<Throwable, ? extends T> recover);
}
