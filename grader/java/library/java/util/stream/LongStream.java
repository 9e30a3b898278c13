package java.util.stream;

import java.util.*;
import java.util.function.*;

/** A view of a stream of boxes. */
public interface LongStream extends AutoCloseable {
    Stream<Long> boxed();

    static LongStream of(long item) { return () -> Stream.of(item); }
    static LongStream of(long... items) { return Arrays.stream(items); }
    static LongStream generate(LongSupplier next) { return () -> Stream.generate(next::getAsLong); }
    static LongStream iterate(long first, LongUnaryOperator next) { return () -> Stream.iterate(first, next::applyAsLong); }

    static LongStream range(long from, long to) {
        return () -> iterate(from, last -> last + 1).boxed().takeWhile(next -> next < to);
    }

    static LongStream rangeClosed(long from, long to) {
        return iterate(from, last -> last + 1).limit(from > to ? 0 : to - from + 1);
    }

    default LongStream filter(LongPredicate keeps) { return () -> boxed().filter(keeps::test); }
    default LongStream map(LongUnaryOperator change) { return () -> boxed().map(change::applyAsLong); }
    default IntStream mapToInt(LongToIntFunction change) { return () -> boxed().map(change::applyAsInt); }
    default <U> Stream<U> mapToObj(LongFunction<? extends U> change) { return boxed().map(change::apply); }
    default LongStream distinct() { return () -> boxed().distinct(); }
    default LongStream sorted() { return () -> boxed().sorted(); }
    default LongStream limit(long count) { return () -> boxed().limit(count); }
    default LongStream skip(long count) { return () -> boxed().skip(count); }

    @Override default void close() {}
    default void forEach(LongConsumer action) { boxed().forEach(action::accept); }
    default boolean anyMatch(LongPredicate holds) { return boxed().anyMatch(holds::test); }
    default boolean allMatch(LongPredicate holds) { return boxed().allMatch(holds::test); }
    default boolean noneMatch(LongPredicate holds) { return !anyMatch(holds); }
    default long count() { return boxed().count(); }
    default long sum() { return reduce(0, Long::sum); }
    default OptionalLong min() { return reduce(Math::min); }
    default OptionalLong max() { return reduce(Math::max); }
    default OptionalLong findFirst() { return limit(1).max(); }
    default OptionalLong findAny() { return findFirst(); }
    default long reduce(long start, LongBinaryOperator combine) { return boxed().reduce(start, combine::applyAsLong); }

    default OptionalLong reduce(LongBinaryOperator combine) {
        return boxed().reduce(combine::applyAsLong).map(OptionalLong::of).orElse(OptionalLong.empty());
    }

    default OptionalDouble average() {
        long[] items = toArray();
        long sum = 0;
        for (long item : items) sum += item;
        return items.length == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) sum / items.length);
    }

    default long[] toArray() {
        Object[] boxes = boxed().toArray();
        long[] items = new long[boxes.length];
        Arrays.setAll(items, index -> (Long) boxes[index]);
        return items;
    }
}
