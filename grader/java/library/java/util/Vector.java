package java.util;

import interleave.internal.Uses;
import java.util.function.*;

@Uses({"Mutex.lock", "Mutex.unlock"})
public class Vector<E> extends AbstractList<E> implements RandomAccess, Cloneable, java.io.Serializable {
    private final Ring<E> items = new Ring<>() {
        @Override
        int checkIndex(int index, int size) {
            if (index < 0 || index >= size) throw new ArrayIndexOutOfBoundsException(index);
            return index;
        }
    };

    public Vector() {}
    public Vector(int capacity, int increment) { this(capacity); }
    public Vector(Collection<? extends E> others) { items.addAll(others); }

    public Vector(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
    }

    @Override synchronized Object version() { return items.version(); }
    @Override public synchronized int size() { return items.size(); }
    @Override public synchronized E get(int index) { return items.get(index); }
    @Override public synchronized E set(int index, E item) { return items.set(index, item); }
    @Override public synchronized boolean add(E item) { items.add(item); return true; }
    @Override public synchronized E remove(int index) { return items.remove(index); }
    @Override public synchronized boolean remove(Object item) { return items.removeItem(item, true); }
    @Override public synchronized void clear() { items.clear(); }
    @Override public boolean contains(Object item) { return indexOf(item) >= 0; }
    @Override public synchronized int indexOf(Object item) { return items.indexOf(item, true); }
    @Override public synchronized int lastIndexOf(Object item) { return items.indexOf(item, false); }
    @Override public synchronized Object[] toArray() { return items.toArray(); }
    @Override public synchronized boolean containsAll(Collection<?> others) { return super.containsAll(others); }

    @Override
    public synchronized boolean addAll(int index, Collection<? extends E> others) {
        return super.addAll(index, others);
    }

    @Override public synchronized boolean removeAll(Collection<?> others) { return super.removeAll(others); }
    @Override public synchronized boolean retainAll(Collection<?> others) { return super.retainAll(others); }
    @Override public synchronized boolean removeIf(Predicate<? super E> isUnwanted) { return super.removeIf(isUnwanted); }
    @Override public synchronized void forEach(Consumer<? super E> action) { super.forEach(action); }
    @Override public synchronized void replaceAll(UnaryOperator<E> change) { super.replaceAll(change); }
    @Override public synchronized void sort(Comparator<? super E> order) { super.sort(order); }

    @Override
    public synchronized List<E> subList(int from, int to) {
        return new SynchronizedList<>(super.subList(from, to), this);
    }

    @Override public synchronized boolean equals(Object other) { return super.equals(other); }
    @Override public synchronized int hashCode() { return super.hashCode(); }
    @Override public synchronized String toString() { return super.toString(); }
    public Object clone() { return new Vector<>(this); }

    @Override
    public synchronized void add(int index, E item) {
        int size = items.size();
        if (index < 0 || index > size) throw new ArrayIndexOutOfBoundsException(index + " > " + size);
        items.add(index, item);
    }

    /** It never holds both locks, so two vectors may add each other. */
    @Override
    public boolean addAll(Collection<? extends E> others) {
        List<E> copy = new ArrayList<>(others);
        synchronized (this) {
            return items.addAll(copy);
        }
    }

    public synchronized E firstElement() { return items.getEnd(true); }
    public synchronized E lastElement() { return items.getEnd(false); }
    public synchronized E elementAt(int index) { return items.get(index); }
    public synchronized void setElementAt(E item, int index) { items.set(index, item); }
    public synchronized void addElement(E item) { items.add(item); }
    public void insertElementAt(E item, int index) { add(index, item); }
    public synchronized boolean removeElement(Object item) { return items.removeItem(item, true); }
    public synchronized void removeElementAt(int index) { items.remove(index); }
    public synchronized void removeAllElements() { items.clear(); }
    public void ensureCapacity(int capacity) {}
    public void trimToSize() {}

    public synchronized void setSize(int size) {
        if (size < 0) throw new ArrayIndexOutOfBoundsException(size);
        while (items.size() < size) items.add(null);
        while (items.size() > size) items.removeEnd(false);
    }

    public Enumeration<E> elements() {
        return new Enumeration<>() {
            private int next;

            @Override public boolean hasMoreElements() { return next < size(); }

            @Override
            public E nextElement() {
                synchronized (Vector.this) {
                    if (next >= items.size()) throw new NoSuchElementException("Vector Enumeration");
                    return items.get(next++);
                }
            }
        };
    }

    /** For Stack. */
    final synchronized E top(boolean removes) {
        if (items.size() == 0) throw new EmptyStackException();
        return removes ? items.removeEnd(false) : items.getEnd(false);
    }
}
