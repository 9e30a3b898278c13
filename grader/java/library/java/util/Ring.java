package java.util;

/**
 * The items of a list or a queue, in a circular array.
 *
 * Each access to shared memory is a step, and a search tries every order of steps. So all but the items is in one Span,
 * which an operation reads once and replaces once. Iterators fail fast by its identity. Unlike a count of changes, that
 * lets states repeat.
 */
class Ring<E> {
    private static final int FIRST_CAPACITY = 4;

    /** An empty one has no slots, so that all empty rings look alike. */
    private record Span(Object[] slots, int first, int size) {
        Object get(int index) { return slots[first + index & slots.length - 1]; }
        void set(int index, Object item) { slots[first + index & slots.length - 1] = item; }
    }

    private Span span = new Span(null, 0, 0);

    final Object version() { return span; }
    final int size() { return span.size; }
    final void clear() { span = new Span(null, 0, 0); }
    final void add(E item) { insert(span, -1, item); }
    final void addFirst(E item) { insert(span, 0, item); }

    /** The lists word this differently. */
    int checkIndex(int index, int size) { return Objects.checkIndex(index, size); }

    /** For a place between items. */
    static int checkPlace(int index, int size) {
        if (index < 0 || index > size) throw outside(index, size);
        return index;
    }

    static RuntimeException outside(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }

    final E get(int index) {
        Span now = span;
        return (E) now.get(checkIndex(index, now.size));
    }

    final E set(int index, E item) {
        Span now = span;
        E old = (E) now.get(checkIndex(index, now.size));
        now.set(index, item);
        return old;
    }

    final void add(int index, E item) {
        Span now = span;
        insert(now, checkPlace(index, now.size), item);
    }

    final boolean addAll(Collection<? extends E> items) {
        Object[] all = items.toArray();
        for (Object item : all) add((E) item);
        return all.length > 0;
    }

    final E remove(int index) {
        Span now = span;
        return take(now, checkIndex(index, now.size));
    }

    final E peekEnd(boolean isFirst) { return end(isFirst, false, false); }
    final E getEnd(boolean isFirst) { return end(isFirst, false, true); }
    final E pollEnd(boolean isFirst) { return end(isFirst, true, false); }
    final E removeEnd(boolean isFirst) { return end(isFirst, true, true); }

    private E end(boolean isFirst, boolean removes, boolean throwsIfEmpty) {
        Span now = span;
        if (now.size == 0 && throwsIfEmpty) throw new NoSuchElementException();
        if (now.size == 0) return null;
        int index = isFirst ? 0 : now.size - 1;
        return removes ? take(now, index) : (E) now.get(index);
    }

    final int indexOf(Object item, boolean isFirst) { return find(span, item, isFirst); }

    final boolean removeItem(Object item, boolean isFirst) {
        Span now = span;
        int index = find(now, item, isFirst);
        if (index >= 0) drop(now, index);
        return index >= 0;
    }

    final Object[] toArray() {
        Span now = span;
        Object[] items = new Object[now.size];
        for (int index = 0; index < items.length; index++) items[index] = now.get(index);
        return items;
    }

    private static int find(Span now, Object item, boolean isFirst) {
        for (int passed = 0; passed < now.size; passed++) {
            int index = isFirst ? passed : now.size - 1 - passed;
            if (Objects.equals(item, now.get(index))) return index;
        }
        return -1;
    }

    /** -1 is the end. The items on the shorter side make room. */
    private void insert(Span now, int place, E item) {
        int size = now.size, index = place < 0 ? size : place;
        Span next;
        if (size == 0 || size == now.slots.length) {
            next = new Span(new Object[size == 0 ? FIRST_CAPACITY : 2 * size], 0, size + 1);
            for (int from = 0; from < size; from++) next.set(from < index ? from : from + 1, now.get(from));
        } else if (index < size - index) {
            next = new Span(now.slots, now.first - 1 & now.slots.length - 1, size + 1);
            for (int from = 0; from < index; from++) next.set(from, now.get(from));
        } else {
            next = new Span(now.slots, now.first, size + 1);
            for (int from = size - 1; from >= index; from--) next.set(from + 1, now.get(from));
        }
        next.set(index, item);
        span = next;
    }

    private E take(Span now, int index) {
        E item = (E) now.get(index);
        drop(now, index);
        return item;
    }

    private void drop(Span now, int index) {
        int last = now.size - 1;
        if (last == 0) clear();
        else if (index < last - index) {
            for (int to = index; to > 0; to--) now.set(to, now.get(to - 1));
            now.set(0, null);
            span = new Span(now.slots, now.first + 1 & now.slots.length - 1, last);
        } else {
            for (int to = index; to < last; to++) now.set(to, now.get(to + 1));
            now.set(last, null);
            span = new Span(now.slots, now.first, last);
        }
    }

    /** Only an ArrayList's iterator goes on, and so fails, when the list has shrunk to before its place. */
    final ListIterator<E> cursor(int index, boolean overruns) {
        Span now = span;
        return new ListCursor<E>(checkPlace(index, now.size), now) {
            @Override public boolean hasNext() { return overruns ? nextIndex() != size() : nextIndex() < size(); }
            @Override Object version() { return span; }
            @Override boolean has(int index) { return index < ((Span) expected).size; }
            @Override E itemAt(int index) { return (E) ((Span) expected).get(index); }
            @Override void setAt(int index, E item) { ((Span) expected).set(index, item); }
            @Override void addAt(int index, E item) { insert((Span) expected, index, item); }
            @Override void removeAt(int index) { drop((Span) expected, index); }
        };
    }
}
