package java.util;

import static java.util.Objects.requireNonNull;

import interleave.internal.*;

@ForPrograms @Uses({"Mutex.lock", "Mutex.unlock"})
public class Hashtable<K, V> extends SynchronizedMap<K, V> implements Cloneable, java.io.Serializable {
    public Hashtable() { super(new HashMap<>()); }
    public Hashtable(int capacity) { super(new HashMap<>(capacity)); }
    public Hashtable(int capacity, float loadFactor) { this(capacity); }
    public Hashtable(Map<? extends K, ? extends V> other) { super(new HashMap<>(other)); }

    @Override public V get(Object key) { return super.get(requireNonNull(key)); }
    @Override public boolean containsKey(Object key) { return super.containsKey(requireNonNull(key)); }
    @Override public V put(K key, V value) { return super.put(requireNonNull(key), requireNonNull(value)); }
    @Override public V putIfAbsent(K key, V value) { return super.putIfAbsent(requireNonNull(key), requireNonNull(value)); }
    @Override public V remove(Object key) { return super.remove(requireNonNull(key)); }
    public boolean contains(Object value) { return containsValue(requireNonNull(value)); }
    public Enumeration<K> keys() { return Collections.enumeration(new ArrayList<>(keySet())); }
    public Enumeration<V> elements() { return Collections.enumeration(new ArrayList<>(values())); }
    public synchronized Object clone() { return new Hashtable<>(this); }
}
