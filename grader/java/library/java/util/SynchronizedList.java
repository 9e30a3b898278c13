package java.util;

import java.util.function.UnaryOperator;

final class SynchronizedList<E> extends SynchronizedCollection<E> implements List<E> {
    SynchronizedList(List<E> items, Object lock) { super(items, lock); }

    private List<E> list() { return (List<E>) items; }

    @Override public ListIterator<E> listIterator() { return list().listIterator(); }
    @Override public ListIterator<E> listIterator(int index) { return list().listIterator(index); }

    @Override public boolean equals(Object other) { synchronized (lock) { return list().equals(other); } }
    @Override public int hashCode() { synchronized (lock) { return list().hashCode(); } }
    @Override public E get(int index) { synchronized (lock) { return list().get(index); } }
    @Override public E set(int index, E item) { synchronized (lock) { return list().set(index, item); } }
    @Override public void add(int index, E item) { synchronized (lock) { list().add(index, item); } }
    @Override public E remove(int index) { synchronized (lock) { return list().remove(index); } }
    @Override public int indexOf(Object item) { synchronized (lock) { return list().indexOf(item); } }
    @Override public int lastIndexOf(Object item) { synchronized (lock) { return list().lastIndexOf(item); } }
    @Override public void replaceAll(UnaryOperator<E> change) { synchronized (lock) { list().replaceAll(change); } }
    @Override public void sort(Comparator<? super E> order) { synchronized (lock) { list().sort(order); } }

    @Override
    public boolean addAll(int index, Collection<? extends E> others) {
        synchronized (lock) { return list().addAll(index, others); }
    }

    @Override
    public List<E> subList(int from, int to) {
        synchronized (lock) { return new SynchronizedList<>(list().subList(from, to), lock); }
    }
}
