package java.util;

public interface Set<E> extends Collection<E> {
    static <E> Set<E> copyOf(Collection<? extends E> items) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(List.copyOf(items)));
    }

    static <E> Set<E> of(E... items) { return ofDistinct(items); }
    static <E> Set<E> of() { return (Set<E>) Empty.SetOf.ONLY; }
    static <E> Set<E> of(E a) { return ofDistinct(a); }
    static <E> Set<E> of(E a, E b) { return ofDistinct(a, b); }
    static <E> Set<E> of(E a, E b, E c) { return ofDistinct(a, b, c); }
    static <E> Set<E> of(E a, E b, E c, E d) { return ofDistinct(a, b, c, d); }
    static <E> Set<E> of(E a, E b, E c, E d, E e) { return ofDistinct(a, b, c, d, e); }
    static <E> Set<E> of(E a, E b, E c, E d, E e, E f) { return ofDistinct(a, b, c, d, e, f); }
    static <E> Set<E> of(E a, E b, E c, E d, E e, E f, E g) { return ofDistinct(a, b, c, d, e, f, g); }
    static <E> Set<E> of(E a, E b, E c, E d, E e, E f, E g, E h) { return ofDistinct(a, b, c, d, e, f, g, h); }
    static <E> Set<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i) { return ofDistinct(a, b, c, d, e, f, g, h, i); }
    static <E> Set<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i, E j) { return ofDistinct(a, b, c, d, e, f, g, h, i, j); }

    private static <E> Set<E> ofDistinct(Object... items) {
        Set<E> set = new LinkedHashSet<>();
        for (Object item : items)
            if (!set.add((E) Objects.requireNonNull(item))) throw new IllegalArgumentException("duplicate element: " + item);
        return Collections.unmodifiableSet(set);
    }
}
