package java.util;

import java.util.function.UnaryOperator;

public interface List<E> extends Collection<E> {
    E get(int index);
    E set(int index, E item);
    void add(int index, E item);
    E remove(int index);
    boolean addAll(int index, Collection<? extends E> items);
    int indexOf(Object item);
    int lastIndexOf(Object item);
    ListIterator<E> listIterator();
    ListIterator<E> listIterator(int index);
    List<E> subList(int from, int to);

    default void replaceAll(UnaryOperator<E> change) {
        for (ListIterator<E> items = listIterator(); items.hasNext(); ) items.set(change.apply(items.next()));
    }

    default void sort(Comparator<? super E> order) {
        Object[] all = toArray();
        ListIterator<E> places = listIterator();
        for (Object item : Order.sorted(all, 0, all.length, order)) {
            places.next();
            places.set((E) item);
        }
    }

    static <E> List<E> copyOf(Collection<? extends E> items) { return new FixedList<>(items.toArray()); }
    static <E> List<E> of(E... items) { return new FixedList<>(items); }
    static <E> List<E> of() { return (List<E>) Empty.ListOf.ONLY; }
    static <E> List<E> of(E a) { return new FixedList<>(a); }
    static <E> List<E> of(E a, E b) { return new FixedList<>(a, b); }
    static <E> List<E> of(E a, E b, E c) { return new FixedList<>(a, b, c); }
    static <E> List<E> of(E a, E b, E c, E d) { return new FixedList<>(a, b, c, d); }
    static <E> List<E> of(E a, E b, E c, E d, E e) { return new FixedList<>(a, b, c, d, e); }
    static <E> List<E> of(E a, E b, E c, E d, E e, E f) { return new FixedList<>(a, b, c, d, e, f); }
    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g) { return new FixedList<>(a, b, c, d, e, f, g); }
    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h) { return new FixedList<>(a, b, c, d, e, f, g, h); }
    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i) { return new FixedList<>(a, b, c, d, e, f, g, h, i); }

    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i, E j) {
        return new FixedList<>(a, b, c, d, e, f, g, h, i, j);
    }
}
