package java.util;

/** An iterator over anything that has indices. It fails fast if the version changes behind its back. */
abstract class ListCursor<E> implements ListIterator<E> {
    private int next;
    /** The index of the item that was given last, if it may be changed or removed. */
    private int given = -1;
    Object expected;

    ListCursor(int next, Object version) {
        this.next = next;
        expected = version;
    }

    abstract Object version();
    abstract boolean has(int index);
    abstract E itemAt(int index);
    abstract void removeAt(int index);

    void setAt(int index, E item) { throw new UnsupportedOperationException(); }
    void addAt(int index, E item) { throw new UnsupportedOperationException(); }

    @Override public boolean hasNext() { return has(next); }
    @Override public boolean hasPrevious() { return next > 0; }
    @Override public int nextIndex() { return next; }
    @Override public int previousIndex() { return next - 1; }
    @Override public void set(E item) { setAt(given(), item); }

    @Override
    public E next() {
        E item = give(next);
        next++;
        return item;
    }

    @Override
    public E previous() {
        E item = give(next - 1);
        next--;
        return item;
    }

    @Override
    public void remove() {
        removeAt(given());
        resumeAt(given);
    }

    @Override
    public void add(E item) {
        checkVersion(version(), expected);
        addAt(next, item);
        resumeAt(next + 1);
    }

    private E give(int index) {
        checkVersion(version(), expected);
        if (index < 0 || !has(index)) throw new NoSuchElementException();
        return itemAt(given = index);
    }

    private int given() {
        if (given < 0) throw new IllegalStateException();
        checkVersion(version(), expected);
        return given;
    }

    private void resumeAt(int index) {
        next = index;
        given = -1;
        expected = version();
    }

    /** A version is an object's identity, or a modCount. */
    static void checkVersion(Object version, Object expected) {
        if (version != expected && !(version instanceof Integer count && count.equals(expected)))
            throw new ConcurrentModificationException();
    }

    /** Goes from the end of the list to its start. */
    static <E> Iterator<E> backwards(ListIterator<E> atEnd) {
        return new Iterator<>() {
            @Override public boolean hasNext() { return atEnd.hasPrevious(); }
            @Override public E next() { return atEnd.previous(); }
            @Override public void remove() { atEnd.remove(); }
        };
    }
}
