package java.util.concurrent;

import static java.util.Objects.requireNonNull;

import interleave.internal.*;
import java.util.*;
import java.util.function.*;

/** A HashMap under a lock. An iterator walks a copy. */
@ReadyMade
public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V> {
    private final HashMap<K, V> map = new HashMap<>();

    public ConcurrentHashMap() {}

    public ConcurrentHashMap(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException();
    }

    @Override public int size() { synchronized (map) { return map.size(); } }
    @Override public void clear() { synchronized (map) { map.clear(); } }
    @Override public V get(Object key) { synchronized (map) { return map.get(requireNonNull(key)); } }
    @Override public V getOrDefault(Object key, V otherwise) { synchronized (map) { return map.getOrDefault(requireNonNull(key), otherwise); } }
    @Override public boolean containsKey(Object key) { synchronized (map) { return map.containsKey(requireNonNull(key)); } }
    @Override public V put(K key, V value) { synchronized (map) { return map.put(requireNonNull(key), requireNonNull(value)); } }
    @Override public V putIfAbsent(K key, V value) { synchronized (map) { return map.putIfAbsent(requireNonNull(key), requireNonNull(value)); } }
    @Override public V remove(Object key) { synchronized (map) { return map.remove(requireNonNull(key)); } }
    @Override public boolean remove(Object key, Object value) { synchronized (map) { return map.remove(requireNonNull(key), value); } }
    @Override public V replace(K key, V value) { synchronized (map) { return map.replace(requireNonNull(key), requireNonNull(value)); } }
    @Override public boolean replace(K key, V old, V value) { synchronized (map) { return map.replace(requireNonNull(key), requireNonNull(old), requireNonNull(value)); } }
    @Override public V computeIfAbsent(K key, Function<? super K, ? extends V> make) { synchronized (map) { return map.computeIfAbsent(requireNonNull(key), make); } }
    @Override public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> make) { synchronized (map) { return map.computeIfPresent(requireNonNull(key), make); } }
    @Override public V compute(K key, BiFunction<? super K, ? super V, ? extends V> make) { synchronized (map) { return map.compute(requireNonNull(key), make); } }
    @Override public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> join) { synchronized (map) { return map.merge(requireNonNull(key), requireNonNull(value), join); } }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
            @Override public int size() { return ConcurrentHashMap.this.size(); }

            @Override
            public Iterator<Entry<K, V>> iterator() {
                return new CopyIterator<>(entries()) {
                    @Override protected void removeFromOriginal(Entry<K, V> entry) { ConcurrentHashMap.this.remove(entry.getKey()); }
                };
            }
        };
    }

    private List<Entry<K, V>> entries() {
        var copy = new ArrayList<Entry<K, V>>();
        synchronized (map) {
            for (var entry : map.entrySet()) {
                copy.add(new SimpleEntry<>(entry.getKey(), entry.getValue()) {
                    @Override
                    public V setValue(V value) {
                        put(getKey(), value);
                        return super.setValue(value);
                    }
                });
            }
        }
        return copy;
    }
}
