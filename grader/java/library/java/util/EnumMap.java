package java.util;

public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements java.io.Serializable {
    private final Class<K> type;
    private final TreeMap<K, V> map = new TreeMap<>();

    public EnumMap(Class<K> type) { this.type = Objects.requireNonNull(type); }

    @Override public boolean containsKey(Object key) { return type.isInstance(key) && map.containsKey(key); }
    @Override public V get(Object key) { return type.isInstance(key) ? map.get(key) : null; }
    @Override public V put(K key, V value) { return map.put(key, value); }
    @Override public V remove(Object key) { return type.isInstance(key) ? map.remove(key) : null; }
    @Override public Set<Entry<K, V>> entrySet() { return map.entrySet(); }
}
