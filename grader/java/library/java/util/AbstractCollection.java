package java.util;

import interleave.internal.Intrinsics;

public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}

    @Override public abstract Iterator<E> iterator();
    @Override public abstract int size();

    @Override public boolean isEmpty() { return size() == 0; }
    @Override public boolean contains(Object item) { return skipPast(item, iterator()); }
    @Override public boolean add(E item) { throw new UnsupportedOperationException(); }
    @Override public boolean removeAll(Collection<?> items) { return removeWhere(items, true); }
    @Override public boolean retainAll(Collection<?> items) { return removeWhere(items, false); }

    private static boolean skipPast(Object item, Iterator<?> items) {
        while (items.hasNext()) if (Objects.equals(item, items.next())) return true;
        return false;
    }

    private boolean removeWhere(Collection<?> others, boolean isAmongThem) {
        Objects.requireNonNull(others);
        return Collection.super.removeIf(item -> others.contains(item) == isAmongThem);
    }

    @Override
    public boolean remove(Object item) {
        Iterator<E> items = iterator();
        if (!skipPast(item, items)) return false;
        items.remove();
        return true;
    }

    @Override
    public boolean containsAll(Collection<?> items) {
        for (Object item : items) if (!contains(item)) return false;
        return true;
    }

    @Override
    public boolean addAll(Collection<? extends E> items) {
        boolean changed = false;
        for (E item : items) changed |= add(item);
        return changed;
    }

    @Override
    public void clear() {
        for (Iterator<E> items = iterator(); items.hasNext(); items.remove()) items.next();
    }

    /** It does not trust size(), as a concurrent subclass may change meanwhile. */
    @Override
    public Object[] toArray() {
        Ring<E> found = new Ring<>();
        for (E item : this) found.add(item);
        return found.toArray();
    }

    @Override
    public <T> T[] toArray(T[] target) {
        Object[] items = toArray(), result = target.length < items.length ? Intrinsics.newArrayLike(target, items.length) : target;
        for (int index = 0; index < items.length; index++) result[index] = items[index];
        if (result.length > items.length) result[items.length] = null;
        return (T[]) result;
    }

    @Override
    public String toString() {
        var text = new StringJoiner(", ", "[", "]");
        for (E item : this) text.add(item == this ? "(this Collection)" : String.valueOf(item));
        return text.toString();
    }
}
