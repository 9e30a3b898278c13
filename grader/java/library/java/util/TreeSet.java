package java.util;

public class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, java.io.Serializable {
    private final TreeMap<E, ?> map;
    /** False for the keys of a map. */
    private final boolean canAdd;

    public TreeSet() { this(new TreeMap<>(), true); }
    public TreeSet(Comparator<? super E> order) { this(new TreeMap<>(order), true); }

    public TreeSet(Collection<? extends E> items) {
        this();
        addAll(items);
    }

    public TreeSet(SortedSet<E> items) {
        this(items.comparator());
        addAll(items);
    }

    TreeSet(TreeMap<E, ?> map, boolean canAdd) {
        this.map = map;
        this.canAdd = canAdd;
    }

    private NavigableSet<E> viewOf(NavigableMap<E, ?> part) { return new TreeSet<>((TreeMap<E, ?>) part, canAdd); }

    @Override public int size() { return map.size(); }
    @Override public boolean contains(Object item) { return map.containsKey(item); }
    @Override public boolean add(E item) { return canAdd ? map.addIfAbsent(item, null) == null : super.add(item); }
    @Override public boolean remove(Object item) { return map.find(item, true) != null; }
    @Override public void clear() { map.clear(); }
    @Override public Iterator<E> iterator() { return map.keyIterator(); }
    @Override public Iterator<E> descendingIterator() { return descendingSet().iterator(); }
    @Override public Comparator<? super E> comparator() { return map.comparator(); }
    public Object clone() { return new TreeSet<>(this); }

    @Override public E first() { return map.firstKey(); }
    @Override public E last() { return map.lastKey(); }
    @Override public E lower(E item) { return map.lowerKey(item); }
    @Override public E floor(E item) { return map.floorKey(item); }
    @Override public E ceiling(E item) { return map.ceilingKey(item); }
    @Override public E higher(E item) { return map.higherKey(item); }
    @Override public E pollFirst() { return TreeMap.keyOf(map.outermost(true, true)); }
    @Override public E pollLast() { return TreeMap.keyOf(map.outermost(false, true)); }

    @Override public NavigableSet<E> descendingSet() { return viewOf(map.descendingMap()); }
    @Override public SortedSet<E> headSet(E to) { return headSet(to, false); }
    @Override public SortedSet<E> tailSet(E from) { return tailSet(from, true); }
    @Override public SortedSet<E> subSet(E from, E to) { return subSet(from, true, to, false); }
    @Override public NavigableSet<E> headSet(E to, boolean inclusive) { return viewOf(map.headMap(to, inclusive)); }
    @Override public NavigableSet<E> tailSet(E from, boolean inclusive) { return viewOf(map.tailMap(from, inclusive)); }

    @Override
    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return viewOf(map.subMap(from, fromInclusive, to, toInclusive));
    }
}
