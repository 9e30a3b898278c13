package java.util;

import java.util.function.Function;

/** A view is made anew each time. Keeping one would be a write, and race with other readers. */
public abstract class AbstractMap<K, V> implements Map<K, V> {
    protected AbstractMap() {}

    @Override public abstract Set<Entry<K, V>> entrySet();

    @Override public int size() { return entrySet().size(); }
    @Override public boolean isEmpty() { return size() == 0; }
    @Override public boolean containsKey(Object key) { return skipPast(key, entrySet().iterator()) != null; }
    @Override public V get(Object key) { return valueOf(skipPast(key, entrySet().iterator())); }
    @Override public V put(K key, V value) { throw new UnsupportedOperationException(); }
    @Override public void clear() { entrySet().clear(); }

    static <V> V valueOf(Entry<?, V> entry) { return entry == null ? null : entry.getValue(); }

    private Entry<K, V> skipPast(Object key, Iterator<Entry<K, V>> entries) {
        while (entries.hasNext()) {
            Entry<K, V> entry = entries.next();
            if (Objects.equals(key, entry.getKey())) return entry;
        }
        return null;
    }

    @Override
    public boolean containsValue(Object value) {
        for (Entry<K, V> entry : entrySet()) if (Objects.equals(value, entry.getValue())) return true;
        return false;
    }

    @Override
    public V remove(Object key) {
        Iterator<Entry<K, V>> entries = entrySet().iterator();
        Entry<K, V> entry = skipPast(key, entries);
        V old = valueOf(entry);
        if (entry != null) entries.remove();
        return old;
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> other) {
        for (var entry : other.entrySet()) put(entry.getKey(), entry.getValue());
    }

    @Override public Set<K> keySet() { return new Keys(); }

    class Keys extends AbstractSet<K> {
        @Override public Iterator<K> iterator() { return parts(Entry::getKey); }
        @Override public int size() { return AbstractMap.this.size(); }
        @Override public boolean contains(Object key) { return containsKey(key); }
        @Override public void clear() { AbstractMap.this.clear(); }

        @Override
        public boolean remove(Object key) {
            if (!containsKey(key)) return false;
            AbstractMap.this.remove(key);
            return true;
        }
    }

    @Override
    public Collection<V> values() {
        return new AbstractCollection<>() {
            @Override public Iterator<V> iterator() { return parts(Entry::getValue); }
            @Override public int size() { return AbstractMap.this.size(); }
            @Override public void clear() { AbstractMap.this.clear(); }
        };
    }

    private <T> Iterator<T> parts(Function<Entry<K, V>, T> partOf) {
        Iterator<Entry<K, V>> entries = entrySet().iterator();
        return new Iterator<>() {
            @Override public boolean hasNext() { return entries.hasNext(); }
            @Override public T next() { return partOf.apply(entries.next()); }
            @Override public void remove() { entries.remove(); }
        };
    }

    @Override
    public boolean equals(Object other) {
        if (other == this) return true;
        if (!(other instanceof Map<?, ?> map) || map.size() != size()) return false;
        try {
            for (Entry<K, V> entry : entrySet())
                if (!Objects.equals(entry.getValue(), map.get(entry.getKey())) || !map.containsKey(entry.getKey())) return false;
            return true;
        } catch (ClassCastException | NullPointerException unfit) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        int sum = 0;
        for (Entry<K, V> entry : entrySet()) sum += entry.hashCode();
        return sum;
    }

    @Override
    public String toString() {
        var text = new StringJoiner(", ", "{", "}");
        for (Entry<K, V> entry : entrySet()) text.add(unlessThis(entry.getKey()) + "=" + unlessThis(entry.getValue()));
        return text.toString();
    }

    private Object unlessThis(Object part) { return part == this ? "(this Map)" : part; }

    public static class SimpleEntry<K, V> extends Pair<K, V> {
        public SimpleEntry(K key, V value) { super(key, value); }
        public SimpleEntry(Entry<? extends K, ? extends V> other) { super(other.getKey(), other.getValue()); }
    }

    public static class SimpleImmutableEntry<K, V> extends Pair<K, V> {
        public SimpleImmutableEntry(K key, V value) { super(key, value); }
        public SimpleImmutableEntry(Entry<? extends K, ? extends V> other) { super(other.getKey(), other.getValue()); }

        @Override public V setValue(V value) { throw new UnsupportedOperationException(); }
    }
}
