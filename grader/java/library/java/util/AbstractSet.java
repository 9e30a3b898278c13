package java.util;

public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
    protected AbstractSet() {}

    @Override
    public boolean removeAll(Collection<?> items) {
        if (size() <= items.size()) return super.removeAll(items);
        boolean changed = false;
        for (Object item : items) changed |= remove(item);
        return changed;
    }

    @Override
    public boolean equals(Object other) {
        try {
            return other == this || other instanceof Set<?> set && set.size() == size() && containsAll(set);
        } catch (ClassCastException | NullPointerException unfit) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        int sum = 0;
        for (E item : this) sum += Objects.hashCode(item);
        return sum;
    }
}
