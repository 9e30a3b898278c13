package java.util;

/** A view of a part of it, or of it backwards, is another TreeMap with the same Store. */
public class TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Cloneable, java.io.Serializable {
    private static final class Store<K, V> {
        /** Ascending. */
        Tree<Pair<K, V>> entries;
    }

    private record Bound(Object key, boolean inclusive) {}

    private final Store<K, V> store;
    private final Comparator<? super K> order;
    /** In the Store's direction. Each may be null. */
    private final Bound low, high;
    private final boolean isDescending;

    public TreeMap() { this((Comparator<K>) null); }
    public TreeMap(Comparator<? super K> order) { this(new Store<>(), order, null, null, false); }

    public TreeMap(Map<? extends K, ? extends V> other) {
        this();
        putAll(other);
    }

    public TreeMap(SortedMap<K, ? extends V> other) {
        this(other.comparator());
        putAll(other);
    }

    private TreeMap(Store<K, V> store, Comparator<? super K> order, Bound low, Bound high, boolean isDescending) {
        this.store = store;
        this.order = order;
        this.low = low;
        this.high = high;
        this.isDescending = isDescending;
    }

    private int search(Tree<Pair<K, V>> all, Object key) {
        return Tree.search(all, entry -> Order.compare(order, key, entry.key));
    }

    private int countBelow(Tree<Pair<K, V>> all, Object key, boolean orEqual) {
        int index = search(all, key);
        return index < 0 ? ~index : orEqual ? index + 1 : index;
    }

    private int start(Tree<Pair<K, V>> all) { return low == null ? 0 : countBelow(all, low.key, !low.inclusive); }
    private int end(Tree<Pair<K, V>> all) { return high == null ? Tree.size(all) : countBelow(all, high.key, high.inclusive); }

    private boolean covers(Object key, boolean mayTouch) {
        return (low == null || Order.compare(order, key, low.key) >= (low.inclusive || mayTouch ? 0 : 1))
                && (high == null || Order.compare(order, key, high.key) <= (high.inclusive || mayTouch ? 0 : -1));
    }

    /** Null if the index is outside this view. */
    private Pair<K, V> at(Tree<Pair<K, V>> all, int index, boolean removes) {
        if (index < start(all) || index >= end(all)) return null;
        if (removes) store.entries = Tree.without(all, index);
        return Tree.get(all, index);
    }

    final Pair<K, V> find(Object key, boolean removes) {
        if (order == null) Objects.requireNonNull((Comparable<?>) key);
        Tree<Pair<K, V>> all = store.entries;
        return at(all, search(all, key), removes);
    }

    final Pair<K, V> outermost(boolean isFirst, boolean removes) {
        Tree<Pair<K, V>> all = store.entries;
        return at(all, isFirst != isDescending ? start(all) : end(all) - 1, removes);
    }

    private Pair<K, V> nearest(K key, boolean isAfter, boolean orEqual) {
        Tree<Pair<K, V>> all = store.entries;
        if (isAfter != isDescending) return at(all, Math.max(countBelow(all, key, !orEqual), start(all)), false);
        return at(all, Math.min(countBelow(all, key, orEqual), end(all)) - 1, false);
    }

    /** Gives the key's entry if it had one, and leaves that as it is. */
    final Pair<K, V> addIfAbsent(K key, V value) {
        if (!covers(key, false)) throw new IllegalArgumentException("key out of range");
        Tree<Pair<K, V>> all = store.entries;
        // Even the first key must be one that the order can compare.
        if (all == null) Order.compare(order, key, key);
        int index = search(all, key);
        if (index >= 0) return Tree.get(all, index);
        store.entries = Tree.with(all, ~index, new Pair<>(key, value));
        return null;
    }

    static <K> K keyOf(Pair<K, ?> entry) { return entry == null ? null : entry.key; }
    private Entry<K, V> copyOf(Pair<K, V> entry) { return entry == null ? null : new SimpleImmutableEntry<>(entry); }

    @Override
    public int size() {
        Tree<Pair<K, V>> all = store.entries;
        return Math.max(0, end(all) - start(all));
    }

    @Override
    public V put(K key, V value) {
        Pair<K, V> entry = addIfAbsent(key, value);
        return entry == null ? null : entry.setValue(value);
    }

    @Override
    public void clear() {
        if (low == null && high == null) store.entries = null;
        else while (outermost(true, true) != null) {}
    }

    @Override public boolean containsKey(Object key) { return find(key, false) != null; }
    @Override public V get(Object key) { return valueOf(find(key, false)); }
    @Override public V remove(Object key) { return valueOf(find(key, true)); }
    @Override public Comparator<? super K> comparator() { return isDescending ? Collections.reverseOrder(order) : order; }
    public Object clone() { return new TreeMap<>(this); }

    @Override public K firstKey() { return AbstractQueue.present(outermost(true, false)).key; }
    @Override public K lastKey() { return AbstractQueue.present(outermost(false, false)).key; }
    @Override public K lowerKey(K key) { return keyOf(nearest(key, false, false)); }
    @Override public K floorKey(K key) { return keyOf(nearest(key, false, true)); }
    @Override public K ceilingKey(K key) { return keyOf(nearest(key, true, true)); }
    @Override public K higherKey(K key) { return keyOf(nearest(key, true, false)); }
    @Override public Entry<K, V> lowerEntry(K key) { return copyOf(nearest(key, false, false)); }
    @Override public Entry<K, V> floorEntry(K key) { return copyOf(nearest(key, false, true)); }
    @Override public Entry<K, V> ceilingEntry(K key) { return copyOf(nearest(key, true, true)); }
    @Override public Entry<K, V> higherEntry(K key) { return copyOf(nearest(key, true, false)); }
    @Override public Entry<K, V> firstEntry() { return copyOf(outermost(true, false)); }
    @Override public Entry<K, V> lastEntry() { return copyOf(outermost(false, false)); }
    @Override public Entry<K, V> pollFirstEntry() { return copyOf(outermost(true, true)); }
    @Override public Entry<K, V> pollLastEntry() { return copyOf(outermost(false, true)); }

    @Override public Set<K> keySet() { return navigableKeySet(); }
    @Override public NavigableSet<K> navigableKeySet() { return new TreeSet<>(this, false); }
    @Override public NavigableSet<K> descendingKeySet() { return descendingMap().navigableKeySet(); }
    @Override public NavigableMap<K, V> descendingMap() { return new TreeMap<>(store, order, low, high, !isDescending); }
    @Override public SortedMap<K, V> headMap(K to) { return headMap(to, false); }
    @Override public SortedMap<K, V> tailMap(K from) { return tailMap(from, true); }
    @Override public SortedMap<K, V> subMap(K from, K to) { return subMap(from, true, to, false); }
    @Override public NavigableMap<K, V> headMap(K to, boolean inclusive) { return part(null, bound(to, inclusive, "toKey")); }

    @Override
    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return part(bound(from, inclusive, "fromKey"), null);
    }

    @Override
    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        TreeMap<K, V> part = part(bound(from, fromInclusive, "fromKey"), bound(to, toInclusive, "toKey"));
        if (Order.compare(order, part.low.key, part.high.key) > 0) throw new IllegalArgumentException("fromKey > toKey");
        return part;
    }

    private Bound bound(K key, boolean inclusive, String role) {
        Order.compare(order, key, key);
        if (!covers(key, !inclusive)) throw new IllegalArgumentException(role + " out of range");
        return new Bound(key, inclusive);
    }

    private TreeMap<K, V> part(Bound from, Bound to) {
        Bound lower = isDescending ? to : from, higher = isDescending ? from : to;
        return new TreeMap<>(store, order, lower == null ? low : lower, higher == null ? high : higher, isDescending);
    }

    final Iterator<K> keyIterator() { return new Keys().iterator(); }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
            @Override public int size() { return TreeMap.this.size(); }
            @Override public Iterator<Entry<K, V>> iterator() { return new Cursor(); }
        };
    }

    private final class Cursor extends ListCursor<Entry<K, V>> {
        Cursor() { super(0, store.entries); }

        private Tree<Pair<K, V>> all() { return (Tree<Pair<K, V>>) expected; }
        private int inStore(int index) { return isDescending ? end(all()) - 1 - index : start(all()) + index; }

        @Override Object version() { return store.entries; }
        @Override boolean has(int index) { return index < end(all()) - start(all()); }
        @Override Entry<K, V> itemAt(int index) { return Tree.get(all(), inStore(index)); }
        @Override void removeAt(int index) { at(all(), inStore(index), true); }
    }
}
