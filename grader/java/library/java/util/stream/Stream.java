package java.util.stream;

import static interleave.internal.Pipeline.*;

import interleave.internal.Pipeline;
import java.util.*;
import java.util.function.*;

/** Sequential and lazy. */
public interface Stream<T> extends AutoCloseable {
    Iterator<T> iterator();

    static <T> Stream<T> empty() { return Collections.<T>emptyList().stream(); }
    static <T> Stream<T> of(T item) { return Collections.singletonList(item).stream(); }
    static <T> Stream<T> of(T... items) { return Arrays.stream(items); }

    static <T> Stream<T> generate(Supplier<? extends T> next) {
        return new Pipeline<T>(() -> pulling(give -> pass(next.get(), give)));
    }

    static <T> Stream<T> iterate(T first, Predicate<? super T> goesOn, UnaryOperator<T> next) {
        return iterate(first, next).takeWhile(goesOn);
    }

    static <T> Stream<T> iterate(T first, UnaryOperator<T> next) {
        Object[] latest = {first};
        return indexed(0, Integer.MAX_VALUE, index -> (T) (latest[0] = index == 0 ? first : next.apply((T) latest[0])));
    }

    static <T> Stream<T> concat(Stream<? extends T> first, Stream<? extends T> second) {
        return Stream.<Stream<? extends T>>of(first, second).flatMap(stream -> stream);
    }

    default Stream<T> filter(Predicate<? super T> keeps) {
        return through(this, (item, give) -> !keeps.test(item) || pass(item, give));
    }

    default Stream<T> takeWhile(Predicate<? super T> goesOn) {
        return through(this, (item, give) -> goesOn.test(item) && pass(item, give));
    }

    default <R> Stream<R> map(Function<? super T, ? extends R> change) {
        return through(this, (item, give) -> pass(change.apply(item), give));
    }

    default IntStream mapToInt(ToIntFunction<? super T> change) { return () -> map(change::applyAsInt); }
    default LongStream mapToLong(ToLongFunction<? super T> change) { return () -> map(change::applyAsLong); }
    default Stream<T> distinct() { return filter(new HashSet<T>()::add); }
    default Stream<T> sorted() { return sorted((x, y) -> ((Comparable<T>) x).compareTo(y)); }

    default Stream<T> sorted(Comparator<? super T> order) {
        return new Pipeline<>(() -> {
            List<T> items = collect(Collectors.toList());
            items.sort(order);
            return items.iterator();
        });
    }

    default <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> expand) {
        Iterator<R>[] inner = new Iterator[] {Collections.emptyIterator()};
        return new Pipeline<R>(() -> {
            Iterator<T> outer = iterator();
            return pulling(give -> {
                if (inner[0].hasNext()) return pass(inner[0].next(), give);
                return outer.hasNext() && (inner[0] = (Iterator<R>) expand.apply(outer.next()).iterator()) != null;
            });
        });
    }

    default Stream<T> peek(Consumer<? super T> action) {
        return map(item -> {
            action.accept(item);
            return item;
        });
    }

    default Stream<T> limit(long count) {
        if (count < 0) throw new IllegalArgumentException(String.valueOf(count));
        long[] left = {count};
        return count == 0 ? empty() : through(this, (item, give) -> pass(item, give) && --left[0] > 0);
    }

    default Stream<T> skip(long count) {
        if (count < 0) throw new IllegalArgumentException(String.valueOf(count));
        long[] left = {count};
        return filter(item -> left[0] == 0 || left[0]-- == 0);
    }

    @Override default void close() {}
    default void forEach(Consumer<? super T> action) { iterator().forEachRemaining(action); }
    default void forEachOrdered(Consumer<? super T> action) { forEach(action); }
    default boolean anyMatch(Predicate<? super T> holds) { return filter(holds).iterator().hasNext(); }
    default boolean allMatch(Predicate<? super T> holds) { return !anyMatch(holds.negate()); }
    default boolean noneMatch(Predicate<? super T> holds) { return !anyMatch(holds); }
    default long count() { return map(item -> 1L).reduce(0L, Long::sum); }
    default Optional<T> findFirst() { return limit(1).reduce((first, second) -> first); }
    default Optional<T> findAny() { return findFirst(); }
    default Optional<T> min(Comparator<? super T> order) { return reduce(BinaryOperator.minBy(order)); }
    default Optional<T> max(Comparator<? super T> order) { return reduce(BinaryOperator.maxBy(order)); }
    default List<T> toList() { return Collections.unmodifiableList(collect(Collectors.<T>toList())); }
    default Object[] toArray() { return collect(Collectors.toList()).toArray(); }
    default T reduce(T start, BinaryOperator<T> combine) { return fold(start, iterator(), combine); }

    default <A> A[] toArray(IntFunction<A[]> newArray) {
        List<T> items = collect(Collectors.toList());
        return items.toArray(newArray.apply(items.size()));
    }

    default Optional<T> reduce(BinaryOperator<T> combine) {
        Iterator<T> items = iterator();
        return items.hasNext() ? Optional.of(fold(items.next(), items, combine)) : Optional.empty();
    }

    private static <T> T fold(T result, Iterator<T> items, BinaryOperator<T> combine) {
        while (items.hasNext()) result = combine.apply(result, items.next());
        return result;
    }

    default <R, A> R collect(Collector<? super T, A, R> collector) {
        A container = collector.supplier().get();
        forEach(item -> collector.accumulator().accept(container, item));
        return collector.finisher().apply(container);
    }
}
