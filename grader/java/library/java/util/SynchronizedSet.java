package java.util;

final class SynchronizedSet<E> extends SynchronizedCollection<E> implements Set<E> {
    SynchronizedSet(Set<E> items, Object lock) { super(items, lock); }

    @Override public boolean equals(Object other) { synchronized (lock) { return items.equals(other); } }
    @Override public int hashCode() { synchronized (lock) { return items.hashCode(); } }
}
