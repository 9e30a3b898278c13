package java.util;

import java.util.function.*;

/** The views that Collections.unmodifiableList and its like give. */
class ReadOnly<E> extends AbstractCollection<E> {
    final Collection<? extends E> items;

    ReadOnly(Collection<? extends E> items) { this.items = Objects.requireNonNull(items); }

    private static RuntimeException refusal() { return new UnsupportedOperationException(); }

    E exposed(E item) { return item; }

    @Override public int size() { return items.size(); }
    @Override public boolean contains(Object item) { return items.contains(item); }
    @Override public boolean addAll(Collection<? extends E> others) { throw refusal(); }
    @Override public boolean remove(Object item) { throw refusal(); }
    @Override public boolean removeAll(Collection<?> others) { throw refusal(); }
    @Override public boolean retainAll(Collection<?> others) { throw refusal(); }
    @Override public boolean removeIf(Predicate<? super E> isUnwanted) { throw refusal(); }
    @Override public void clear() { throw refusal(); }

    @Override
    public Iterator<E> iterator() {
        Iterator<? extends E> inner = items.iterator();
        return new Iterator<>() {
            @Override public boolean hasNext() { return inner.hasNext(); }
            @Override public E next() { return exposed(inner.next()); }
            @Override public void remove() { throw refusal(); }
        };
    }

    static class OfSet<E> extends ReadOnly<E> implements Set<E> {
        OfSet(Collection<? extends E> items) { super(items); }

        @Override
        public boolean equals(Object other) {
            return other instanceof Set<?> set && set.size() == size() && containsAll(set);
        }

        @Override
        public int hashCode() {
            int sum = 0;
            for (E item : items) sum += Objects.hashCode(item);
            return sum;
        }
    }

    static final class OfList<E> extends ReadOnly<E> implements List<E> {
        OfList(List<? extends E> items) { super(items); }

        private List<E> list() { return (List<E>) items; }

        @Override public E get(int index) { return list().get(index); }
        @Override public int indexOf(Object item) { return list().indexOf(item); }
        @Override public int lastIndexOf(Object item) { return list().lastIndexOf(item); }
        @Override public List<E> subList(int from, int to) { return new OfList<>(list().subList(from, to)); }
        @Override public Object[] toArray() { return items.toArray(); }
        @Override public boolean equals(Object other) { return other == this || items.equals(other); }
        @Override public int hashCode() { return items.hashCode(); }
        @Override public E set(int index, E item) { throw refusal(); }
        @Override public void add(int index, E item) { throw refusal(); }
        @Override public boolean addAll(int index, Collection<? extends E> others) { throw refusal(); }
        @Override public E remove(int index) { throw refusal(); }
        @Override public void sort(Comparator<? super E> order) { throw refusal(); }
        @Override public ListIterator<E> listIterator() { return listIterator(0); }

        @Override
        public ListIterator<E> listIterator(int index) {
            return new ListCursor<E>(Ring.checkPlace(index, size()), null) {
                @Override Object version() { return null; }
                @Override boolean has(int index) { return index < size(); }
                @Override E itemAt(int index) { return get(index); }
                @Override void removeAt(int index) { throw refusal(); }
            };
        }
    }

    static final class OfMap<K, V> extends AbstractMap<K, V> {
        private final Map<K, V> map;

        OfMap(Map<K, V> map) { this.map = Objects.requireNonNull(map); }

        @Override public boolean containsKey(Object key) { return map.containsKey(key); }
        @Override public V get(Object key) { return map.get(key); }
        @Override public V remove(Object key) { throw refusal(); }

        @Override
        public Set<Entry<K, V>> entrySet() {
            return new OfSet<>(map.entrySet()) {
                @Override Entry<K, V> exposed(Entry<K, V> entry) { return new SimpleImmutableEntry<>(entry); }
            };
        }
    }
}
