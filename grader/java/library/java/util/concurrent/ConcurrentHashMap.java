package java.util.concurrent;

import static java.util.Objects.requireNonNull;

import interleave.internal.*;
import java.util.*;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.*;

/** A HashMap under a lock, which is fair, as on a JVM no stream of reads keeps a writer out. An iterator walks a copy. */
@ReadyMade
public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V> {
    private final HashMap<K, V> map = new HashMap<>();
    private final ReentrantLock lock = new ReentrantLock(true);

    public ConcurrentHashMap() {}

    public ConcurrentHashMap(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException();
    }

    @Override public int size() { return locked(() -> map.size()); }
    @Override public void clear() { locked(() -> { map.clear(); return null; }); }
    @Override public V get(Object key) { return locked(() -> map.get(requireNonNull(key))); }
    @Override public V getOrDefault(Object key, V otherwise) { return locked(() -> map.getOrDefault(requireNonNull(key), otherwise)); }
    @Override public boolean containsKey(Object key) { return locked(() -> map.containsKey(requireNonNull(key))); }
    @Override public V put(K key, V value) { return locked(() -> map.put(requireNonNull(key), requireNonNull(value))); }
    @Override public V putIfAbsent(K key, V value) { return locked(() -> map.putIfAbsent(requireNonNull(key), requireNonNull(value))); }
    @Override public V remove(Object key) { return locked(() -> map.remove(requireNonNull(key))); }
    @Override public boolean remove(Object key, Object value) { return locked(() -> map.remove(requireNonNull(key), value)); }
    @Override public V replace(K key, V value) { return locked(() -> map.replace(requireNonNull(key), requireNonNull(value))); }
    @Override public boolean replace(K key, V old, V value) { return locked(() -> map.replace(requireNonNull(key), requireNonNull(old), requireNonNull(value))); }
    @Override public V computeIfAbsent(K key, Function<? super K, ? extends V> make) { return locked(() -> map.computeIfAbsent(requireNonNull(key), make)); }
    @Override public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> make) { return locked(() -> map.computeIfPresent(requireNonNull(key), make)); }
    @Override public V compute(K key, BiFunction<? super K, ? super V, ? extends V> make) { return locked(() -> map.compute(requireNonNull(key), make)); }
    @Override public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> join) { return locked(() -> map.merge(requireNonNull(key), requireNonNull(value), join)); }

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

    public static <K> KeySetView<K, Boolean> newKeySet() { return new KeySetView<>(new ConcurrentHashMap<>(), true); }

    @Override public KeySetView<K, V> keySet() { return new KeySetView<>(this, null); }

    @ReadyMade
    public static class KeySetView<K, V> extends AbstractSet<K> {
        private final ConcurrentHashMap<K, V> map;
        /** The value that `add` gives a key. With null it is refused. */
        private final V added;

        KeySetView(ConcurrentHashMap<K, V> map, V added) {
            this.map = map;
            this.added = added;
        }

        @Override public int size() { return map.size(); }
        @Override public boolean contains(Object key) { return map.containsKey(key); }
        @Override public boolean remove(Object key) { return map.remove(key) != null; }
        @Override public Iterator<K> iterator() { return map.keyIterator(); }

        @Override
        public boolean add(K key) {
            if (added == null) throw new UnsupportedOperationException();
            return map.putIfAbsent(key, added) == null;
        }
    }

    private Iterator<K> keyIterator() { return super.keySet().iterator(); }

    private List<Entry<K, V>> entries() {
        return locked(() -> {
            var copy = new ArrayList<Entry<K, V>>();
            for (var entry : map.entrySet()) {
                copy.add(new SimpleEntry<>(entry.getKey(), entry.getValue()) {
                    @Override
                    public V setValue(V value) {
                        put(getKey(), value);
                        return super.setValue(value);
                    }
                });
            }
            return copy;
        });
    }

    private <T> T locked(Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            lock.unlock();
        }
    }
}
