package java.util;

import java.util.function.*;

/** As the Javadoc says, whoever iterates must hold the lock. */
class SynchronizedCollection<E> implements Collection<E> {
    final Collection<E> items;
    final Object lock;

    /** With null it is its own lock. */
    SynchronizedCollection(Collection<E> items, Object lock) {
        this.items = Objects.requireNonNull(items);
        this.lock = lock == null ? this : lock;
    }

    @Override public Iterator<E> iterator() { return items.iterator(); }

    @Override public int size() { synchronized (lock) { return items.size(); } }
    @Override public boolean isEmpty() { synchronized (lock) { return items.isEmpty(); } }
    @Override public boolean contains(Object item) { synchronized (lock) { return items.contains(item); } }
    @Override public boolean add(E item) { synchronized (lock) { return items.add(item); } }
    @Override public boolean remove(Object item) { synchronized (lock) { return items.remove(item); } }
    @Override public boolean containsAll(Collection<?> others) { synchronized (lock) { return items.containsAll(others); } }
    @Override public boolean addAll(Collection<? extends E> others) { synchronized (lock) { return items.addAll(others); } }
    @Override public boolean removeAll(Collection<?> others) { synchronized (lock) { return items.removeAll(others); } }
    @Override public boolean retainAll(Collection<?> others) { synchronized (lock) { return items.retainAll(others); } }
    @Override public boolean removeIf(Predicate<? super E> test) { synchronized (lock) { return items.removeIf(test); } }
    @Override public void forEach(Consumer<? super E> action) { synchronized (lock) { items.forEach(action); } }
    @Override public void clear() { synchronized (lock) { items.clear(); } }
    @Override public Object[] toArray() { synchronized (lock) { return items.toArray(); } }
    @Override public <T> T[] toArray(T[] target) { synchronized (lock) { return items.toArray(target); } }
    @Override public String toString() { synchronized (lock) { return items.toString(); } }
}
