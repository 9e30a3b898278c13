package java.util;

public class LinkedList<E> extends AbstractSequentialList<E> implements Deque<E>, Cloneable, java.io.Serializable {
    private final Ring<E> items = new Ring<>() {
        @Override
        int checkIndex(int index, int size) {
            if (index < 0 || index >= size) throw outside(index, size);
            return index;
        }
    };

    public LinkedList() {}
    public LinkedList(Collection<? extends E> others) { items.addAll(others); }

    @Override Object version() { return items.version(); }
    @Override public int size() { return items.size(); }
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
    @Override public ListIterator<E> listIterator(int index) { return items.cursor(index, false); }
    public Object clone() { return new LinkedList<>(this); }

    @Override public void addFirst(E item) { items.addFirst(item); }
    @Override public void addLast(E item) { items.add(item); }
    @Override public boolean offer(E item) { return add(item); }
    @Override public boolean offerFirst(E item) { addFirst(item); return true; }
    @Override public boolean offerLast(E item) { addLast(item); return true; }
    @Override public void push(E item) { addFirst(item); }
    @Override public E removeFirst() { return items.removeEnd(true); }
    @Override public E removeLast() { return items.removeEnd(false); }
    @Override public E pollFirst() { return items.pollEnd(true); }
    @Override public E pollLast() { return items.pollEnd(false); }
    @Override public E getFirst() { return items.getEnd(true); }
    @Override public E getLast() { return items.getEnd(false); }
    @Override public E peekFirst() { return items.peekEnd(true); }
    @Override public E peekLast() { return items.peekEnd(false); }
    @Override public E remove() { return removeFirst(); }
    @Override public E pop() { return removeFirst(); }
    @Override public E poll() { return items.pollEnd(true); }
    @Override public E element() { return getFirst(); }
    @Override public E peek() { return items.peekEnd(true); }
    @Override public boolean removeFirstOccurrence(Object item) { return items.removeItem(item, true); }
    @Override public boolean removeLastOccurrence(Object item) { return items.removeItem(item, false); }
    @Override public Iterator<E> descendingIterator() { return ListCursor.backwards(items.cursor(items.size(), false)); }
}
