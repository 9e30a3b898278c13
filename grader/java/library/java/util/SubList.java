package java.util;

final class SubList<E> extends AbstractList<E> {
    private final AbstractList<E> whole;
    private final int offset;
    private int size;
    private Object expected;

    SubList(AbstractList<E> whole, int offset, int size) {
        this.whole = whole;
        this.offset = offset;
        resize(size);
    }

    private void resize(int next) {
        size = next;
        expected = whole.version();
    }

    @Override Object version() { return whole.version(); }
    @Override public E get(int index) { return whole.get(offset + Objects.checkIndex(index, size())); }
    @Override public E set(int index, E item) { return whole.set(offset + Objects.checkIndex(index, size()), item); }

    @Override
    public int size() {
        ListCursor.checkVersion(version(), expected);
        return size;
    }

    @Override
    public void add(int index, E item) {
        whole.add(offset + Ring.checkPlace(index, size()), item);
        resize(size + 1);
    }

    @Override
    public E remove(int index) {
        E item = whole.remove(offset + Objects.checkIndex(index, size()));
        resize(size - 1);
        return item;
    }
}
