package java.util.stream;

import java.util.*;
import java.util.function.*;

public final class Collectors {
    private record Of<T, A, R>(Supplier<A> supplier, BiConsumer<A, T> accumulator, Function<A, R> finisher) implements Collector<T, A, R> {}

    private Collectors() {}

    public static <T> Collector<T, ?, List<T>> toList() { return toCollection(ArrayList::new); }
    public static <T> Collector<T, ?, Set<T>> toSet() { return toCollection(HashSet::new); }

    public static <T> Collector<T, ?, Long> counting() {
        return new Of<T, long[], Long>(() -> new long[1], (sum, item) -> sum[0]++, sum -> sum[0]);
    }

    public static Collector<CharSequence, ?, String> joining() { return joining(""); }
    public static Collector<CharSequence, ?, String> joining(CharSequence between) { return joining(between, "", ""); }

    public static Collector<CharSequence, ?, String> joining(CharSequence between, CharSequence prefix, CharSequence suffix) {
        return new Of<CharSequence, StringJoiner, String>(
                () -> new StringJoiner(between, prefix, suffix), StringJoiner::add, StringJoiner::toString);
    }

    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> create) {
        return new Of<T, C, C>(create, Collection::add, items -> items);
    }

    public static <T, K, V> Collector<T, ?, Map<K, V>> toMap(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends V> valueOf) {
        return intoMap((map, item) -> {
            K key = keyOf.apply(item);
            V value = Objects.requireNonNull(valueOf.apply(item)), old = map.putIfAbsent(key, value);
            if (old != null)
                throw new IllegalStateException("Duplicate key " + key + " (attempted merging values " + old + " and " + value + ")");
        });
    }

    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> keyOf) {
        return intoMap((map, item) -> map.computeIfAbsent(Objects.requireNonNull(keyOf.apply(item)), key -> new ArrayList<>()).add(item));
    }

    private static <T, K, V> Collector<T, ?, Map<K, V>> intoMap(BiConsumer<Map<K, V>, T> add) {
        return new Of<T, Map<K, V>, Map<K, V>>(HashMap::new, add, map -> map);
    }
}
