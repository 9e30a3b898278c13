package interleave.internal;

import java.util.*;

/** Walks a copy of a concurrent collection, so it never fails, whatever happens to that. */
public abstract class CopyIterator<E> implements Iterator<E> {
    private final List<E> copy;
    private int position;
    private boolean mayRemove;

    protected CopyIterator(List<E> copy) { this.copy = copy; }

    protected abstract void removeFromOriginal(E item);

    @Override public boolean hasNext() { return position < copy.size(); }

    @Override
    public E next() {
        if (!hasNext()) throw new NoSuchElementException();
        mayRemove = true;
        return copy.get(position++);
    }

    @Override
    public void remove() {
        if (!mayRemove) throw new IllegalStateException();
        mayRemove = false;
        removeFromOriginal(copy.get(position - 1));
    }
}
