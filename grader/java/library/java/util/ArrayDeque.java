package java.util;

public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, java.io.Serializable {
    private final Ring<E> items = new Ring<>();

    public ArrayDeque() {}
    public ArrayDeque(int capacity) {}

    public ArrayDeque(Collection<? extends E> others) {
        for (E item : others) items.add(Objects.requireNonNull(item));
    }

    @Override public int size() { return items.size(); }
    @Override public boolean contains(Object item) { return items.indexOf(item, true) >= 0; }
    @Override public void clear() { items.clear(); }
    @Override public Object[] toArray() { return items.toArray(); }
    @Override public Iterator<E> iterator() { return items.cursor(0, false); }
    public ArrayDeque<E> clone() { return new ArrayDeque<>(this); }

    @Override public void addFirst(E item) { items.addFirst(Objects.requireNonNull(item)); }
    @Override public void addLast(E item) { items.add(Objects.requireNonNull(item)); }
    @Override public boolean add(E item) { addLast(item); return true; }
    @Override public boolean offer(E item) { return offerLast(item); }
    @Override public boolean remove(Object item) { return items.removeItem(item, true); }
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
