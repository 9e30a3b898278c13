package java.util;

import java.util.function.*;

public interface Comparator<T> {
    int compare(T x, T y);

    default Comparator<T> reversed() { return (x, y) -> compare(y, x); }
    default Comparator<T> thenComparingInt(ToIntFunction<? super T> keyOf) { return thenComparing(comparingInt(keyOf)); }
    default Comparator<T> thenComparingLong(ToLongFunction<? super T> keyOf) { return thenComparing(comparingLong(keyOf)); }
    default Comparator<T> thenComparingDouble(ToDoubleFunction<? super T> keyOf) { return thenComparing(comparingDouble(keyOf)); }

    default Comparator<T> thenComparing(Comparator<? super T> next) {
        return (x, y) -> {
            int sign = compare(x, y);
            return sign != 0 ? sign : next.compare(x, y);
        };
    }

    default <U extends Comparable<? super U>> Comparator<T> thenComparing(Function<? super T, ? extends U> keyOf) {
        return thenComparing(comparing(keyOf));
    }

    default <U> Comparator<T> thenComparing(Function<? super T, ? extends U> keyOf, Comparator<? super U> order) {
        return thenComparing(comparing(keyOf, order));
    }

    static <T extends Comparable<? super T>> Comparator<T> naturalOrder() { return (x, y) -> x.compareTo(y); }
    static <T extends Comparable<? super T>> Comparator<T> reverseOrder() { return (x, y) -> y.compareTo(x); }

    static <T, U extends Comparable<? super U>> Comparator<T> comparing(Function<? super T, ? extends U> keyOf) {
        return (x, y) -> keyOf.apply(x).compareTo(keyOf.apply(y));
    }

    static <T, U> Comparator<T> comparing(Function<? super T, ? extends U> keyOf, Comparator<? super U> order) {
        return (x, y) -> order.compare(keyOf.apply(x), keyOf.apply(y));
    }

    static <T> Comparator<T> comparingInt(ToIntFunction<? super T> keyOf) {
        return (x, y) -> Integer.compare(keyOf.applyAsInt(x), keyOf.applyAsInt(y));
    }

    static <T> Comparator<T> comparingLong(ToLongFunction<? super T> keyOf) {
        return (x, y) -> Long.compare(keyOf.applyAsLong(x), keyOf.applyAsLong(y));
    }

    static <T> Comparator<T> comparingDouble(ToDoubleFunction<? super T> keyOf) {
        return (x, y) -> Double.compare(keyOf.applyAsDouble(x), keyOf.applyAsDouble(y));
    }

    static <T> Comparator<T> nullsFirst(Comparator<? super T> order) {
        return (x, y) -> x == null || y == null ? Boolean.compare(x != null, y != null) : order == null ? 0 : order.compare(x, y);
    }

    static <T> Comparator<T> nullsLast(Comparator<? super T> order) {
        return (x, y) -> x == null || y == null ? Boolean.compare(x == null, y == null) : order == null ? 0 : order.compare(x, y);
    }
}
