package java.util;

/** An entry of a map. */
class Pair<K, V> implements Map.Entry<K, V> {
    final K key;
    private V value;

    Pair(K key, V value) {
        this.key = key;
        this.value = value;
    }

    @Override public K getKey() { return key; }
    @Override public V getValue() { return value; }

    @Override
    public V setValue(V next) {
        V old = value;
        value = next;
        return old;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Map.Entry<?, ?> entry && Objects.equals(key, entry.getKey()) && Objects.equals(value, entry.getValue());
    }

    @Override public int hashCode() { return Objects.hashCode(key) ^ Objects.hashCode(value); }
    @Override public String toString() { return key + "=" + value; }
}
