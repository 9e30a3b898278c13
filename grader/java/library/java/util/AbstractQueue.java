package java.util;

public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
    protected AbstractQueue() {}

    @Override public E remove() { return present(poll()); }
    @Override public E element() { return present(peek()); }

    static <E> E present(E item) {
        if (item == null) throw new NoSuchElementException();
        return item;
    }

    @Override
    public boolean add(E item) {
        if (!offer(item)) throw new IllegalStateException("Queue full");
        return true;
    }

    @Override
    public boolean addAll(Collection<? extends E> items) {
        if (items == this) throw new IllegalArgumentException();
        return super.addAll(items);
    }

    @Override
    public void clear() {
        while (poll() != null) {}
    }
}
