package interleave.internal;

import java.util.*;
import java.util.function.*;
import java.util.stream.Stream;

/** A stream is an iterator that is made when its result is asked for, and only once. */
public final class Pipeline<T> implements Stream<T> {
    private Iterable<T> source;

    public Pipeline(Iterable<T> source) { this.source = source; }

    @Override
    public Iterator<T> iterator() {
        Iterable<T> items = source;
        if (items == null) throw new IllegalStateException("stream has already been operated upon or closed");
        source = null;
        return items.iterator();
    }

    /** `advance` gives the next item, if any, to its argument. It answers whether it is worth calling again. */
    public static <T> Iterator<T> pulling(Predicate<Consumer<T>> advance) {
        return new Iterator<>() {
            private T next;
            private boolean hasNext, goesOn = true;

            @Override
            public boolean hasNext() {
                while (!hasNext && goesOn) goesOn = advance.test(this::keep);
                return hasNext;
            }

            private void keep(T item) {
                next = item;
                hasNext = true;
            }

            @Override
            public T next() {
                if (!hasNext()) throw new NoSuchElementException();
                hasNext = false;
                return next;
            }
        };
    }

    /** `stage` may pass on an item for each that it is given, and answers whether it wants more. */
    public static <T, R> Stream<R> through(Stream<T> stream, BiPredicate<T, Consumer<R>> stage) {
        return new Pipeline<>(() -> {
            Iterator<T> items = stream.iterator();
            return pulling(give -> items.hasNext() && stage.test(items.next(), give));
        });
    }

    /** For a stage that goes on. */
    public static <T> boolean pass(T item, Consumer<T> give) {
        give.accept(item);
        return true;
    }

    public static <T> Stream<T> indexed(int from, int to, IntFunction<T> itemAt) {
        int[] next = {from};
        return new Pipeline<>(() -> pulling(give -> next[0] < to && pass(itemAt.apply(next[0]++), give)));
    }
}
