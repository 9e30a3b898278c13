package java.util;

public class HashSet<E> extends AbstractSet<E> implements Cloneable, java.io.Serializable {
    private final HashMap<E, Object> map;

    public HashSet() { this(new HashMap<>()); }
    public HashSet(int capacity) { this(new HashMap<>(capacity)); }
    public HashSet(int capacity, float loadFactor) { this(new HashMap<>(capacity, loadFactor)); }

    public HashSet(Collection<? extends E> items) {
        this(Math.max(16, (int) (items.size() / 0.75f) + 1));
        addAll(items);
    }

    HashSet(HashMap<E, Object> map) { this.map = map; }

    @Override public int size() { return map.size(); }
    @Override public boolean contains(Object item) { return map.containsKey(item); }
    @Override public boolean add(E item) { return map.addIfAbsent(item, null) == null; }
    @Override public boolean remove(Object item) { return map.removeKey(item) != null; }
    @Override public void clear() { map.clear(); }
    @Override public Iterator<E> iterator() { return map.keySet().iterator(); }
    public Object clone() { return new HashSet<>((HashMap<E, Object>) map.clone()); }
}
