package java.util.concurrent;

import static interleave.internal.Intrinsics.*;
import static java.util.Objects.requireNonNull;

import interleave.internal.*;
import java.util.function.*;

/** Without an executor, each asynchronous stage has a daemon of its own, as on a JVM with two processors. */
@ForPrograms @ReadyMade
public class CompletableFuture<T> extends Outcome<T> implements CompletionStage<T> {
    private record Dependant(Runnable action, Dependant earlier) {}

    /** What a stage does once its source has ended. It completes `result`, now or later, or throws. */
    private interface Stage<U> {
        void run(CompletableFuture<U> result) throws Throwable;
    }

    private static final Executor IN_PLACE = Runnable::run, ASYNC = task -> Life.newThread(task, Launcher.nextName(), true).start();

    @Guarded private Dependant latest;

    public CompletableFuture() {}

    public static <U> CompletableFuture<U> completedFuture(U value) { return ended(RETURNED, value); }
    public static <U> CompletableFuture<U> failedFuture(Throwable thrown) { return ended(THREW, requireNonNull(thrown)); }

    private static <U> CompletableFuture<U> ended(int ending, Object outcome) {
        var future = new CompletableFuture<U>();
        settleWithin(future, ending, outcome);
        return future;
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> task) { return supplyAsync(task, ASYNC); }
    public static CompletableFuture<Void> runAsync(Runnable task) { return runAsync(task, ASYNC); }
    public static CompletableFuture<Void> runAsync(Runnable task, Executor executor) { return supplyAsync(() -> { task.run(); return null; }, executor); }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> task, Executor executor) {
        var future = new CompletableFuture<U>();
        executor.execute(() -> future.perform(result -> result.complete(task.get())));
        return future;
    }

    public boolean complete(T value) { return end(RETURNED, value); }
    public boolean completeExceptionally(Throwable thrown) { return end(THREW, requireNonNull(thrown)); }
    @Override public boolean cancel(boolean interrupts) { return end(CANCELLED, new CancellationException()) || ending == CANCELLED; }
    public boolean isCompletedExceptionally() { return endingOf(this) >= THREW; }
    public T getNow(T otherwise) { return endingOf(this) == PENDING ? otherwise : joined(); }
    @Override public CompletableFuture<T> toCompletableFuture() { return this; }

    public T join() {
        awaitEnding(this, Patience.ENDLESS);
        return joined();
    }

    private T joined() {
        if (ending == CANCELLED) throw (CancellationException) outcome;
        return value();
    }

    /** These three are for one that has ended. */
    private T value() {
        if (ending != RETURNED) throw wrapped(failure());
        return (T) outcome;
    }

    private T valueOrNull() { return ending == RETURNED ? (T) outcome : null; }
    private Throwable failure() { return ending == RETURNED ? null : (Throwable) outcome; }

    private static CompletionException wrapped(Throwable thrown) {
        return thrown instanceof CompletionException already ? already : new CompletionException(thrown);
    }

    private boolean end(int ending, Object outcome) {
        enter(this);
        boolean isFirst = settleWithin(this, ending, outcome);
        Dependant each = latest;
        if (each != null) latest = null;
        leave(this);
        for (; each != null; each = each.earlier) each.action.run();
        return isFirst;
    }

    private void whenEnded(Runnable action) {
        enter(this);
        boolean hasEnded = ending != PENDING;
        if (!hasEnded) latest = new Dependant(action, latest);
        leave(this);
        if (hasEnded) action.run();
    }

    private void perform(Stage<T> stage) {
        try {
            if (ending == PENDING) stage.run(this);
        } catch (Throwable thrown) {
            end(THREW, wrapped(thrown));
        }
    }

    private void follow(CompletableFuture<? extends T> source) {
        source.whenEnded(() -> perform(result -> result.complete(source.value())));
    }

    private <U> CompletableFuture<U> then(Executor executor, Stage<U> stage) {
        requireNonNull(executor);
        var next = new CompletableFuture<U>();
        whenEnded(() -> next.perform(result -> executor.execute(() -> result.perform(stage))));
        return next;
    }

    @Override public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> next) { return thenApplyAsync(next, IN_PLACE); }
    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> next) { return thenApplyAsync(next, ASYNC); }

    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> next, Executor executor) {
        return then(executor, result -> result.complete(next.apply(value())));
    }

    @Override public CompletableFuture<Void> thenAccept(Consumer<? super T> next) { return thenAcceptAsync(next, IN_PLACE); }
    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> next) { return thenAcceptAsync(next, ASYNC); }

    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> next, Executor executor) {
        return thenApplyAsync(value -> { next.accept(value); return null; }, executor);
    }

    @Override public CompletableFuture<Void> thenRun(Runnable next) { return thenRunAsync(next, IN_PLACE); }
    public CompletableFuture<Void> thenRunAsync(Runnable next) { return thenRunAsync(next, ASYNC); }
    public CompletableFuture<Void> thenRunAsync(Runnable next, Executor executor) { return thenAcceptAsync(value -> next.run(), executor); }

    @Override public <U> CompletableFuture<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> next) { return thenComposeAsync(next, IN_PLACE); }
    public <U> CompletableFuture<U> thenComposeAsync(Function<? super T, ? extends CompletionStage<U>> next) { return thenComposeAsync(next, ASYNC); }

    public <U> CompletableFuture<U> thenComposeAsync(Function<? super T, ? extends CompletionStage<U>> next, Executor executor) {
        return then(executor, result -> result.follow(next.apply(value()).toCompletableFuture()));
    }

    public <U, V> CompletableFuture<V> thenCombine(CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> next) {
        return thenCombineAsync(other, next, IN_PLACE);
    }

    public <U, V> CompletableFuture<V> thenCombineAsync(CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> next) {
        return thenCombineAsync(other, next, ASYNC);
    }

    public <U, V> CompletableFuture<V> thenCombineAsync(
            CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> next, Executor executor) {
        CompletableFuture<? extends U> second = other.toCompletableFuture();
        return allOf(this, second).thenApplyAsync(nothing -> next.apply(value(), second.value()), executor);
    }

    public <U> CompletableFuture<Void> thenAcceptBoth(CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> next) {
        return thenCombine(other, (first, second) -> { next.accept(first, second); return null; });
    }

    public <U> CompletableFuture<U> applyToEither(CompletionStage<? extends T> other, Function<? super T, U> next) {
        return anyOf(this, other.toCompletableFuture()).thenApply(value -> next.apply((T) value));
    }

    @Override
    public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> next) {
        return then(IN_PLACE, result -> result.complete(next.apply(valueOrNull(), failure())));
    }

    @Override
    public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> recover) {
        return handle((value, thrown) -> thrown == null ? value : recover.apply(thrown));
    }

    /** The source's failure goes before one of the action's own. */
    @Override
    public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> next) {
        return then(IN_PLACE, result -> {
            try {
                next.accept(valueOrNull(), failure());
            } catch (Throwable thrown) {
                if (failure() == null) throw thrown;
            }
            result.complete(value());
        });
    }

    public static CompletableFuture<Void> allOf(CompletableFuture<?>... sources) {
        var all = new CompletableFuture<Void>();
        all.awaitFrom(sources.clone(), 0);
        return all;
    }

    private void awaitFrom(CompletableFuture<?>[] sources, int first) {
        int next = first;
        while (next < sources.length && sources[next].isDone()) next++;
        int pending = next;
        if (pending < sources.length) sources[pending].whenEnded(() -> awaitFrom(sources, pending + 1));
        else
            perform(result -> {
                for (CompletableFuture<?> source : sources) source.value();
                result.complete(null);
            });
    }

    public static CompletableFuture<Object> anyOf(CompletableFuture<?>... sources) {
        var any = new CompletableFuture<Object>();
        for (CompletableFuture<?> source : sources) any.follow(source);
        return any;
    }
}
