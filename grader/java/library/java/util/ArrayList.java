package java.util;

public class ArrayList<E> extends AbstractList<E> implements RandomAccess, Cloneable, java.io.Serializable {
    private final Ring<E> items = new Ring<>();

    public ArrayList() {}
    public ArrayList(Collection<? extends E> others) { items.addAll(others); }

    public ArrayList(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
    }

    public void ensureCapacity(int capacity) {}
    public void trimToSize() {}

    @Override Object version() { return items.version(); }
    @Override public int size() { return items.size(); }
    @Override public boolean isEmpty() { return items.size() == 0; }
    @Override public E get(int index) { return items.get(index); }
    @Override public E set(int index, E item) { return items.set(index, item); }
    @Override public boolean add(E item) { items.add(item); return true; }
    @Override public void add(int index, E item) { items.add(index, item); }
    @Override public boolean addAll(Collection<? extends E> others) { return items.addAll(others); }
    @Override public E remove(int index) { return items.remove(index); }
    @Override public boolean remove(Object item) { return items.removeItem(item, true); }
    @Override public void clear() { items.clear(); }
    @Override public boolean contains(Object item) { return items.indexOf(item, true) >= 0; }
    @Override public int indexOf(Object item) { return items.indexOf(item, true); }
    @Override public int lastIndexOf(Object item) { return items.indexOf(item, false); }
    @Override public Object[] toArray() { return items.toArray(); }
    @Override public ListIterator<E> listIterator(int index) { return items.cursor(index, true); }
    public Object clone() { return new ArrayList<>(this); }
}
