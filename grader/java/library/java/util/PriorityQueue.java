package java.util;

/** A binary heap, so that equal items leave in no helpful order, as on a JVM. */
public class PriorityQueue<E> extends AbstractQueue<E> implements java.io.Serializable {
    private final Comparator<? super E> order;
    private Tree<E> heap;

    public PriorityQueue() { this(1, null); }
    public PriorityQueue(int capacity) { this(capacity, null); }
    public PriorityQueue(Comparator<? super E> order) { this(1, order); }
    public PriorityQueue(PriorityQueue<? extends E> items) { this((Collection<? extends E>) items); }
    public PriorityQueue(SortedSet<? extends E> items) { this((Collection<? extends E>) items); }

    public PriorityQueue(int capacity, Comparator<? super E> order) {
        if (capacity < 1) throw new IllegalArgumentException();
        this.order = order;
    }

    public PriorityQueue(Collection<? extends E> items) {
        if (items instanceof SortedSet<?> set) order = (Comparator<E>) set.comparator();
        else order = items instanceof PriorityQueue<?> queue ? (Comparator<E>) queue.order : null;
        Tree<E> all = null;
        for (E item : items) all = Tree.with(all, Tree.size(all), Objects.requireNonNull(item));
        for (int index = Tree.size(all) / 2 - 1; index >= 0; index--) all = sink(all, index, Tree.get(all, index));
        heap = all;
    }

    public Comparator<? super E> comparator() { return order; }

    @Override public int size() { return Tree.size(heap); }
    @Override public void clear() { heap = null; }
    @Override public Object[] toArray() { return Tree.toArray(heap); }

    @Override
    public boolean offer(E item) {
        Objects.requireNonNull(order == null ? (Comparable<?>) item : item);
        Tree<E> all = heap;
        heap = raise(Tree.with(all, Tree.size(all), item), Tree.size(all), item);
        return true;
    }

    @Override
    public E peek() {
        Tree<E> all = heap;
        return all == null ? null : Tree.get(all, 0);
    }

    @Override
    public E poll() {
        Tree<E> all = heap;
        if (all == null) return null;
        heap = without(all, 0);
        return Tree.get(all, 0);
    }

    private Tree<E> without(Tree<E> all, int index) {
        int last = Tree.size(all) - 1;
        Tree<E> rest = Tree.without(all, last);
        if (index == last) return rest;
        E moved = Tree.get(all, last);
        rest = sink(rest, index, moved);
        return Tree.get(rest, index) == moved ? raise(rest, index, moved) : rest;
    }

    /** Each of these puts the item in the place of the one at the index, and then moves it as far as it must go. */
    private Tree<E> raise(Tree<E> all, int index, E item) {
        for (int parent; index > 0 && Order.compare(order, item, Tree.get(all, parent = (index - 1) / 2)) < 0; index = parent)
            all = Tree.replaced(all, index, Tree.get(all, parent));
        return Tree.replaced(all, index, item);
    }

    private Tree<E> sink(Tree<E> all, int index, E item) {
        for (int child; (child = 2 * index + 1) < Tree.size(all); index = child) {
            if (child + 1 < Tree.size(all) && Order.compare(order, Tree.get(all, child), Tree.get(all, child + 1)) > 0) child++;
            if (Order.compare(order, item, Tree.get(all, child)) <= 0) break;
            all = Tree.replaced(all, index, Tree.get(all, child));
        }
        return Tree.replaced(all, index, item);
    }

    @Override public Iterator<E> iterator() { return new Cursor(); }

    private final class Cursor extends ListCursor<E> {
        /** The items in their first order, which a removal would disturb in the heap. */
        private Tree<E> items = (Tree<E>) expected;

        Cursor() { super(0, heap); }

        @Override public boolean hasNext() { return nextIndex() < size(); }
        @Override Object version() { return heap; }
        @Override boolean has(int index) { return index < Tree.size(items); }
        @Override E itemAt(int index) { return Tree.get(items, index); }

        @Override
        void removeAt(int index) {
            Tree<E> all = (Tree<E>) expected;
            heap = without(all, all == items ? index : Tree.indexOf(all, itemAt(index)));
            items = Tree.without(items, index);
        }
    }
}
