package java.util;

import java.util.function.*;

class SynchronizedMap<K, V> implements Map<K, V> {
    private final Map<K, V> map;

    SynchronizedMap(Map<K, V> map) { this.map = Objects.requireNonNull(map); }

    @Override public Set<K> keySet() { return new SynchronizedSet<>(map.keySet(), this); }
    @Override public Collection<V> values() { return new SynchronizedCollection<>(map.values(), this); }
    @Override public Set<Entry<K, V>> entrySet() { return new SynchronizedSet<>(map.entrySet(), this); }

    @Override public synchronized boolean equals(Object other) { return map.equals(other); }
    @Override public synchronized int hashCode() { return map.hashCode(); }
    @Override public synchronized String toString() { return map.toString(); }
    @Override public synchronized int size() { return map.size(); }
    @Override public synchronized boolean isEmpty() { return map.isEmpty(); }
    @Override public synchronized boolean containsKey(Object key) { return map.containsKey(key); }
    @Override public synchronized boolean containsValue(Object value) { return map.containsValue(value); }
    @Override public synchronized V get(Object key) { return map.get(key); }
    @Override public synchronized V getOrDefault(Object key, V otherwise) { return map.getOrDefault(key, otherwise); }
    @Override public synchronized V put(K key, V value) { return map.put(key, value); }
    @Override public synchronized V putIfAbsent(K key, V value) { return map.putIfAbsent(key, value); }
    @Override public synchronized V remove(Object key) { return map.remove(key); }
    @Override public synchronized boolean remove(Object key, Object expected) { return map.remove(key, expected); }
    @Override public synchronized V replace(K key, V value) { return map.replace(key, value); }
    @Override public synchronized void putAll(Map<? extends K, ? extends V> other) { map.putAll(other); }
    @Override public synchronized void clear() { map.clear(); }
    @Override public synchronized void forEach(BiConsumer<? super K, ? super V> action) { map.forEach(action); }
    @Override public synchronized boolean replace(K key, V expected, V value) { return map.replace(key, expected, value); }

    @Override
    public synchronized void replaceAll(BiFunction<? super K, ? super V, ? extends V> change) {
        map.replaceAll(change);
    }

    @Override
    public synchronized V computeIfAbsent(K key, Function<? super K, ? extends V> create) {
        return map.computeIfAbsent(key, create);
    }

    @Override
    public synchronized V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> change) {
        return map.computeIfPresent(key, change);
    }

    @Override
    public synchronized V compute(K key, BiFunction<? super K, ? super V, ? extends V> change) {
        return map.compute(key, change);
    }

    @Override
    public synchronized V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> combine) {
        return map.merge(key, value, combine);
    }
}
