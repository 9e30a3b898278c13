package java.util;

import interleave.internal.Pipeline;
import java.util.function.*;
import java.util.stream.Stream;

public interface Collection<E> extends Iterable<E> {
    int size();
    boolean isEmpty();
    boolean contains(Object item);
    boolean add(E item);
    boolean remove(Object item);
    boolean containsAll(Collection<?> items);
    boolean addAll(Collection<? extends E> items);
    boolean removeAll(Collection<?> items);
    boolean retainAll(Collection<?> items);
    void clear();
    Object[] toArray();
    <T> T[] toArray(T[] target);

    default Stream<E> stream() { return new Pipeline<>(this); }
    default <T> T[] toArray(IntFunction<T[]> newArray) { return toArray(newArray.apply(0)); }

    default boolean removeIf(Predicate<? super E> isUnwanted) {
        Objects.requireNonNull(isUnwanted);
        boolean changed = false;
        for (Iterator<E> items = iterator(); items.hasNext(); ) {
            if (!isUnwanted.test(items.next())) continue;
            items.remove();
            changed = true;
        }
        return changed;
    }
}
