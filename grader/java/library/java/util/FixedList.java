package java.util;

/** For List.of. */
final class FixedList<E> extends AbstractList<E> implements RandomAccess {
    private final Tree<E> items;

    FixedList(Object... items) {
        for (Object item : items) Objects.requireNonNull(item);
        this.items = Tree.of(items, 0, items.length);
    }

    @Override public int size() { return Tree.size(items); }
    @Override public E get(int index) { return Tree.get(items, Objects.checkIndex(index, size())); }
    @Override public boolean contains(Object item) { return indexOf(item) >= 0; }
    @Override public int indexOf(Object item) { return super.indexOf(Objects.requireNonNull(item)); }
    @Override public boolean remove(Object item) { throw new UnsupportedOperationException(); }
    @Override public void clear() { throw new UnsupportedOperationException(); }
}
