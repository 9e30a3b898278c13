package java.util;

public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    /** For a submission's subclasses. The library's lists have a version that does not grow: see Ring. */
    protected transient int modCount;

    protected AbstractList() {}

    /** It equals an earlier one unless items have been added or removed since. */
    Object version() { return modCount; }

    @Override public abstract E get(int index);

    @Override public E set(int index, E item) { throw new UnsupportedOperationException(); }
    @Override public void add(int index, E item) { throw new UnsupportedOperationException(); }
    @Override public E remove(int index) { throw new UnsupportedOperationException(); }
    @Override public void clear() { removeRange(0, size()); }
    @Override public Iterator<E> iterator() { return listIterator(); }
    @Override public ListIterator<E> listIterator() { return listIterator(0); }
    @Override public ListIterator<E> listIterator(int index) { return new Cursor(Ring.checkPlace(index, size())); }

    @Override
    public boolean add(E item) {
        add(size(), item);
        return true;
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> items) {
        int next = Ring.checkPlace(index, size());
        for (Object item : items.toArray()) add(next++, (E) item);
        return next > index;
    }

    protected void removeRange(int from, int to) {
        for (int index = to - 1; index >= from; index--) remove(index);
    }

    @Override
    public int indexOf(Object item) {
        for (ListIterator<E> items = listIterator(); items.hasNext(); )
            if (Objects.equals(item, items.next())) return items.previousIndex();
        return -1;
    }

    @Override
    public int lastIndexOf(Object item) {
        for (ListIterator<E> items = listIterator(size()); items.hasPrevious(); )
            if (Objects.equals(item, items.previous())) return items.nextIndex();
        return -1;
    }

    @Override
    public List<E> subList(int from, int to) {
        if (from < 0) throw new IndexOutOfBoundsException("fromIndex = " + from);
        if (to > size()) throw new IndexOutOfBoundsException("toIndex = " + to);
        if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        return new SubList<>(this, from, to - from);
    }

    @Override
    public boolean equals(Object other) {
        if (other == this) return true;
        if (!(other instanceof List<?> list)) return false;
        Iterator<?> theirs = list.iterator();
        for (E item : this) if (!theirs.hasNext() || !Objects.equals(item, theirs.next())) return false;
        return !theirs.hasNext();
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (E item : this) hash = 31 * hash + Objects.hashCode(item);
        return hash;
    }

    private final class Cursor extends ListCursor<E> {
        Cursor(int index) { super(index, AbstractList.this.version()); }

        @Override public boolean hasNext() { return nextIndex() != size(); }
        @Override Object version() { return AbstractList.this.version(); }
        @Override boolean has(int index) { return index < size(); }
        @Override E itemAt(int index) { return get(index); }
        @Override void setAt(int index, E item) { AbstractList.this.set(index, item); }
        @Override void addAt(int index, E item) { AbstractList.this.add(index, item); }
        @Override void removeAt(int index) { AbstractList.this.remove(index); }
    }
}
