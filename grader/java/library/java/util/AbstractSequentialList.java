package java.util;

public abstract class AbstractSequentialList<E> extends AbstractList<E> {
    protected AbstractSequentialList() {}

    @Override public abstract ListIterator<E> listIterator(int index);

    @Override public E get(int index) { return next(listIterator(index), index); }
    @Override public void add(int index, E item) { listIterator(index).add(item); }

    @Override
    public E set(int index, E item) {
        ListIterator<E> place = listIterator(index);
        E old = next(place, index);
        place.set(item);
        return old;
    }

    @Override
    public E remove(int index) {
        ListIterator<E> place = listIterator(index);
        E old = next(place, index);
        place.remove();
        return old;
    }

    private E next(ListIterator<E> place, int index) {
        if (!place.hasNext()) throw new IndexOutOfBoundsException("Index: " + index);
        return place.next();
    }
}
