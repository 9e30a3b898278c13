package java.util;

public class LinkedHashSet<E> extends HashSet<E> {
    public LinkedHashSet() { super(new LinkedHashMap<>()); }
    public LinkedHashSet(int capacity) { super(new LinkedHashMap<>(capacity)); }
    public LinkedHashSet(int capacity, float loadFactor) { super(new LinkedHashMap<>(capacity, loadFactor)); }

    public LinkedHashSet(Collection<? extends E> items) {
        this();
        addAll(items);
    }

    @Override public Object clone() { return new LinkedHashSet<>(this); }
}
