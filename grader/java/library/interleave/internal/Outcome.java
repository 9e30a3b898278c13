package interleave.internal;

import static interleave.internal.Intrinsics.*;
import static interleave.internal.Patience.*;

import java.util.concurrent.*;

/** What the futures are built on. Its own methods are static, so that a subclass cannot override one by chance. */
@ForPrograms
public abstract class Outcome<V> implements Future<V> {
    protected static final int PENDING = 0, RETURNED = 1, THREW = 2, CANCELLED = 3;

    @Guarded protected int ending;
    /** What was returned or thrown. */
    @Guarded protected Object outcome;

    @Override public boolean isDone() { return endingOf(this) != PENDING; }
    @Override public boolean isCancelled() { return endingOf(this) == CANCELLED; }

    @Override
    public V get() throws InterruptedException, ExecutionException {
        wasServed(awaitEnding(this, INTERRUPTIBLE));
        return report(this);
    }

    @Override
    public V get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        if (!wasServed(awaitEnding(this, Patience.of(time, unit)))) throw new TimeoutException();
        return report(this);
    }

    protected static int endingOf(Outcome<?> future) {
        step(future);
        return future.ending;
    }

    /** False if it had ended already. */
    protected static boolean settle(Outcome<?> future, int ending, Object outcome) {
        enter(future);
        boolean isFirst = settleWithin(future, ending, outcome);
        leave(future);
        return isFirst;
    }

    /** For a caller that has entered it. */
    protected static boolean settleWithin(Outcome<?> future, int ending, Object outcome) {
        if (future.ending != PENDING) return false;
        future.outcome = outcome;
        future.ending = ending;
        return true;
    }

    /** Gives how the wait ended: see Patience. */
    protected static int awaitEnding(Outcome<?> future, int patience) {
        enter(future);
        int end = future.ending == PENDING && isInterrupted(patience) ? INTERRUPTED : SERVED;
        while (end == SERVED && future.ending == PENDING) {
            linger(future, patience, "signal", -1);
            if (future.ending == PENDING) end = endOf(patience);
        }
        leave(future);
        return end;
    }

    private static <V> V report(Outcome<V> future) throws ExecutionException {
        if (future.ending == RETURNED) return (V) future.outcome;
        if (future.ending == CANCELLED) throw new CancellationException();
        Throwable thrown = (Throwable) future.outcome;
        boolean isWrapped = future instanceof CompletableFuture && thrown instanceof CompletionException && thrown.getCause() != null;
        throw new ExecutionException(isWrapped ? thrown.getCause() : thrown);
    }
}
