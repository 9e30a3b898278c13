package java.util;

import java.util.function.*;

/**
 * It has no table: the entries are in a Tree, sorted by bucket. Buckets are numbered and multiply as on a JVM, so
 * iteration has the same order. The manual of Java lists the exceptions.
 */
public class HashMap<K, V> extends AbstractMap<K, V> implements Cloneable, java.io.Serializable {
    private static final int CROWDED_BUCKET = 8, SMALL_TABLE = 64, MAX_BUCKETS = 1 << 30;

    static final class Node<K, V> extends Pair<K, V> {
        final int hash;

        Node(int hash, K key, V value) {
            super(key, value);
            this.hash = hash;
        }
    }

    private final float loadFactor;
    private int buckets;
    private Tree<Node<K, V>> entries;

    public HashMap() { this(16); }
    public HashMap(int capacity) { this(capacity, 0.75f); }

    public HashMap(int capacity, float loadFactor) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        this.loadFactor = loadFactor;
        buckets = capacity <= 1 ? 1 : Integer.highestOneBit(Math.min(capacity, MAX_BUCKETS) - 1) * 2;
    }

    public HashMap(Map<? extends K, ? extends V> other) {
        this(other.isEmpty() ? 16 : (int) (other.size() / 0.75f + 1));
        for (var entry : other.entrySet()) store(entry.getKey(), entry.getValue());
    }

    // What LinkedHashMap overrides.
    Tree<Node<K, V>> inOrder() { return entries; }
    void onAdded(Node<K, V> node) {}
    void onRemoved(Node<K, V> node) {}
    void onUsed(Node<K, V> node) {}

    private static int hashOf(Object key) {
        int code = Objects.hashCode(key);
        return code ^ code >>> 16;
    }

    /** The index of the first entry in that bucket or a later one. */
    private static <K, V> int startOf(Tree<Node<K, V>> all, int bucket, int mask) {
        return ~Tree.search(all, node -> bucket <= (node.hash & mask) ? -1 : 1);
    }

    /** The key's index, or the complement of where its bucket ends. */
    private int find(Tree<Node<K, V>> all, int hash, Object key) {
        int mask = buckets - 1, index = startOf(all, hash & mask, mask);
        for (; index < Tree.size(all); index++) {
            Node<K, V> node = Tree.get(all, index);
            if (((node.hash ^ hash) & mask) != 0) break;
            if (node.hash == hash && Objects.equals(key, node.key)) return index;
        }
        return ~index;
    }

    final Node<K, V> nodeOf(Object key) {
        Tree<Node<K, V>> all = entries;
        int index = find(all, hashOf(key), key);
        return index < 0 ? null : Tree.get(all, index);
    }

    private Node<K, V> used(Node<K, V> node) {
        if (node != null) onUsed(node);
        return node;
    }

    /** Gives the key's entry if it had one, and leaves that as it is. */
    final Node<K, V> addIfAbsent(K key, V value) {
        int hash = hashOf(key);
        Tree<Node<K, V>> all = entries;
        int index = find(all, hash, key);
        if (index >= 0) return used(Tree.get(all, index));
        var node = new Node<>(hash, key, value);
        int count = buckets;
        boolean isCrowded = count < SMALL_TABLE && ~index - startOf(all, hash & count - 1, count - 1) >= CROWDED_BUCKET;
        entries = all = Tree.with(all, ~index, node);
        if (isCrowded) count = grow();
        if (Tree.size(all) > count * loadFactor) grow();
        onAdded(node);
        return null;
    }

    /** Doubling sends each entry to one half of the table or the other, and keeps the order within each. */
    private int grow() {
        int half = buckets, next = 0;
        if (half == MAX_BUCKETS) return half;
        Object[] old = Tree.toArray(entries), sorted = new Object[old.length];
        for (Object node : old) if ((((Node<K, V>) node).hash & half) == 0) sorted[next++] = node;
        for (Object node : old) if ((((Node<K, V>) node).hash & half) != 0) sorted[next++] = node;
        entries = Tree.of(sorted, 0, next);
        return buckets = 2 * half;
    }

    private V store(K key, V value) {
        Node<K, V> node = addIfAbsent(key, value);
        return node == null ? null : node.setValue(value);
    }

    final Node<K, V> removeKey(Object key) { return removeKey(hashOf(key), key); }

    private Node<K, V> removeKey(int hash, Object key) {
        Tree<Node<K, V>> all = entries;
        int index = find(all, hash, key);
        if (index < 0) return null;
        entries = Tree.without(all, index);
        onRemoved(Tree.get(all, index));
        return Tree.get(all, index);
    }

    @Override public int size() { return Tree.size(entries); }
    @Override public boolean isEmpty() { return entries == null; }
    @Override public boolean containsKey(Object key) { return nodeOf(key) != null; }
    @Override public V get(Object key) { return valueOf(used(nodeOf(key))); }
    @Override public V put(K key, V value) { return store(key, value); }
    @Override public V remove(Object key) { return valueOf(removeKey(key)); }
    @Override public void clear() { entries = null; }
    public Object clone() { return new HashMap<>(this); }

    @Override
    public V getOrDefault(Object key, V otherwise) {
        Node<K, V> node = used(nodeOf(key));
        return node == null ? otherwise : node.getValue();
    }

    @Override
    public V putIfAbsent(K key, V value) {
        Node<K, V> node = addIfAbsent(key, value);
        V old = valueOf(node);
        return node != null && old == null ? node.setValue(value) : old;
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> other) {
        for (int size = other.size(); size > buckets * loadFactor; ) grow();
        for (var entry : other.entrySet()) store(entry.getKey(), entry.getValue());
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> create) {
        return recompute(key, (same, old) -> old != null ? old : create.apply(key), true);
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> change) {
        return recompute(key, change, false);
    }

    /** On a JVM these methods grow the table beforehand, and put a new key first in its bucket. */
    private V recompute(K key, BiFunction<? super K, ? super V, ? extends V> change, boolean onlyFills) {
        if (Tree.size(entries) > buckets * loadFactor) grow();
        Tree<Node<K, V>> all = entries;
        int hash = hashOf(key), index = find(all, hash, key);
        Node<K, V> node = index < 0 ? null : Tree.get(all, index);
        V old = valueOf(node), value = change.apply(key, old);
        if (onlyFills && old != null) return valueOf(used(node));
        ListCursor.checkVersion(entries, all);
        if (value == null) {
            if (node != null && !onlyFills) removeKey(hash, key);
        } else if (node != null) used(node).setValue(value);
        else {
            int mask = buckets - 1;
            entries = Tree.with(all, startOf(all, hash & mask, mask), node = new Node<>(hash, key, value));
            onAdded(node);
        }
        return value;
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
            @Override public int size() { return HashMap.this.size(); }
            @Override public void clear() { HashMap.this.clear(); }

            @Override
            public boolean contains(Object item) {
                return item instanceof Entry<?, ?> entry && entry.equals(nodeOf(entry.getKey()));
            }

            @Override public Iterator<Entry<K, V>> iterator() { return new Cursor(); }
        };
    }

    private final class Cursor extends ListCursor<Entry<K, V>> {
        Cursor() { super(0, inOrder()); }

        @Override Object version() { return inOrder(); }
        @Override boolean has(int index) { return index < Tree.size((Tree<?>) expected); }
        @Override Node<K, V> itemAt(int index) { return Tree.get((Tree<Node<K, V>>) expected, index); }
        @Override void removeAt(int index) { removeKey(itemAt(index).hash, itemAt(index).key); }
    }
}
