package java.util.stream;

import interleave.internal.Pipeline;
import java.util.*;
import java.util.function.*;

/** A view of a stream of boxes. */
public interface IntStream extends AutoCloseable {
    Stream<Integer> boxed();

    static IntStream of(int item) { return () -> Stream.of(item); }
    static IntStream of(int... items) { return Arrays.stream(items); }
    static IntStream generate(IntSupplier next) { return () -> Stream.generate(next::getAsInt); }
    static IntStream iterate(int first, IntUnaryOperator next) { return () -> Stream.iterate(first, next::applyAsInt); }
    static IntStream range(int from, int to) { return () -> Pipeline.indexed(from, to, index -> index); }
    static IntStream rangeClosed(int from, int to) { return () -> LongStream.rangeClosed(from, to).boxed().map(Long::intValue); }

    default IntStream filter(IntPredicate keeps) { return () -> boxed().filter(keeps::test); }
    default IntStream map(IntUnaryOperator change) { return () -> boxed().map(change::applyAsInt); }
    default LongStream mapToLong(IntToLongFunction change) { return () -> boxed().map(change::applyAsLong); }
    default <U> Stream<U> mapToObj(IntFunction<? extends U> change) { return boxed().map(change::apply); }
    default IntStream distinct() { return () -> boxed().distinct(); }
    default IntStream sorted() { return () -> boxed().sorted(); }
    default IntStream limit(long count) { return () -> boxed().limit(count); }
    default IntStream skip(long count) { return () -> boxed().skip(count); }

    @Override default void close() {}
    default void forEach(IntConsumer action) { boxed().forEach(action::accept); }
    default boolean anyMatch(IntPredicate holds) { return boxed().anyMatch(holds::test); }
    default boolean allMatch(IntPredicate holds) { return boxed().allMatch(holds::test); }
    default boolean noneMatch(IntPredicate holds) { return !anyMatch(holds); }
    default long count() { return boxed().count(); }
    default int sum() { return reduce(0, Integer::sum); }
    default OptionalInt min() { return reduce(Math::min); }
    default OptionalInt max() { return reduce(Math::max); }
    default OptionalInt findFirst() { return limit(1).max(); }
    default OptionalInt findAny() { return findFirst(); }
    default int reduce(int start, IntBinaryOperator combine) { return boxed().reduce(start, combine::applyAsInt); }

    default OptionalInt reduce(IntBinaryOperator combine) {
        return boxed().reduce(combine::applyAsInt).map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    default OptionalDouble average() {
        int[] items = toArray();
        long sum = 0;
        for (int item : items) sum += item;
        return items.length == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) sum / items.length);
    }

    default int[] toArray() {
        Object[] boxes = boxed().toArray();
        int[] items = new int[boxes.length];
        Arrays.setAll(items, index -> (Integer) boxes[index]);
        return items;
    }
}
