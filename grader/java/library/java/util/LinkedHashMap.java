package java.util;

public class LinkedHashMap<K, V> extends HashMap<K, V> {
    private final boolean isInAccessOrder;
    /** The eldest first. It has no initialiser, which would run after the constructor that copies a map. */
    private Tree<Node<K, V>> order;

    public LinkedHashMap() { this(16); }
    public LinkedHashMap(int capacity) { this(capacity, 0.75f); }
    public LinkedHashMap(int capacity, float loadFactor) { this(capacity, loadFactor, false); }

    public LinkedHashMap(int capacity, float loadFactor, boolean isInAccessOrder) {
        super(capacity, loadFactor);
        this.isInAccessOrder = isInAccessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> other) {
        super(other);
        isInAccessOrder = false;
    }

    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) { return false; }

    @Override Tree<Node<K, V>> inOrder() { return order; }

    @Override
    void onAdded(Node<K, V> node) {
        Tree<Node<K, V>> all = withLast(order, node);
        order = all;
        if (removeEldestEntry(Tree.get(all, 0))) removeKey(Tree.get(all, 0).key);
    }

    @Override void onRemoved(Node<K, V> node) { order = without(order, node); }

    @Override
    void onUsed(Node<K, V> node) {
        if (!isInAccessOrder) return;
        Tree<Node<K, V>> all = order;
        if (Tree.indexOf(all, node) < Tree.size(all) - 1) order = withLast(without(all, node), node);
    }

    private static <E> Tree<E> withLast(Tree<E> all, E node) { return Tree.with(all, Tree.size(all), node); }

    /** After a race the node may be missing. */
    private static <E> Tree<E> without(Tree<E> all, E node) {
        int index = Tree.indexOf(all, node);
        return index < 0 ? all : Tree.without(all, index);
    }

    @Override
    public void clear() {
        super.clear();
        order = null;
    }

    @Override public Object clone() { return new LinkedHashMap<>(this); }
}
