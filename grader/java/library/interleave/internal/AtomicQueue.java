package interleave.internal;

import static interleave.internal.Intrinsics.*;
import static interleave.internal.Patience.*;

import java.util.*;

/** What the concurrent queues are built on. Each operation takes effect in one step. An iterator walks a copy. */
public abstract class AtomicQueue<E> extends AbstractQueue<E> {
    private static final class Link<E> {
        @Guarded E item;
        @Guarded Link<E> next;
    }

    protected final int capacity;
    /** The first holds no item. */
    @Guarded private Link<E> first = new Link<>(), last = first;
    @Guarded private int length;

    protected AtomicQueue(int capacity) {
        if (capacity <= 0) throw new IllegalArgumentException();
        this.capacity = capacity;
    }

    @Override
    public boolean offer(E item) {
        checkNotNull(item);
        enter(this);
        boolean hasRoom = offerWithin(this, item);
        leave(this);
        return hasRoom;
    }

    @Override
    public E poll() {
        enter(this);
        E item = pollWithin(this);
        leave(this);
        return item;
    }

    @Override
    public E peek() {
        enter(this);
        E item = length > 0 ? first.next.item : null;
        leave(this);
        return item;
    }

    @Override
    public int size() {
        enter(this);
        int size = length;
        leave(this);
        return size;
    }

    @Override
    public boolean remove(Object wanted) {
        for (E item : copy()) if (item.equals(wanted) && removeSame(item)) return true;
        return false;
    }

    @Override
    public Iterator<E> iterator() { return iteratorOver(copy()); }

    private Iterator<E> iteratorOver(List<E> items) {
        return new CopyIterator<>(items) {
            @Override protected void removeFromOriginal(E item) { removeSame(item); }
        };
    }

    protected final boolean put(E item, int patience) throws InterruptedException {
        checkNotNull(item);
        int end = enterUnless(capacity, patience);
        if (end == SERVED) append(item);
        leave(this);
        return wasServed(end);
    }

    protected final E take(int patience) throws InterruptedException {
        int end = enterUnless(0, patience);
        E item = end == SERVED ? unlinkAfter(first) : null;
        leave(this);
        wasServed(end);
        return item;
    }

    // The rest of what other classes may call is static, so that a program's subclass cannot override it by chance.

    /** These four are for a caller that has entered the queue. */
    public static int lengthWithin(AtomicQueue<?> queue) { return queue.length; }
    public static <E> E pollWithin(AtomicQueue<E> queue) { return queue.length > 0 ? queue.unlinkAfter(queue.first) : null; }

    public static <E> boolean offerWithin(AtomicQueue<E> queue, E item) {
        boolean hasRoom = queue.length < queue.capacity;
        if (hasRoom) queue.append(item);
        return hasRoom;
    }

    public static <E> boolean removeWithin(AtomicQueue<E> queue, E item) {
        Link<E> before = queue.first;
        while (before.next != null && before.next.item != item) before = before.next;
        boolean isThere = before.next != null;
        if (isThere) queue.unlinkAfter(before);
        return isThere;
    }

    protected static <E> boolean offerInFront(AtomicQueue<E> queue, E item) {
        checkNotNull(item);
        enter(queue);
        boolean hasRoom = queue.length < queue.capacity;
        if (hasRoom) queue.linkAfter(queue.first, item);
        leave(queue);
        return hasRoom;
    }

    protected static <E> boolean putInFront(AtomicQueue<E> queue, E item, int patience) throws InterruptedException {
        checkNotNull(item);
        int end = queue.enterUnless(queue.capacity, patience);
        if (end == SERVED) queue.linkAfter(queue.first, item);
        leave(queue);
        return wasServed(end);
    }

    protected static <E> E lastOf(AtomicQueue<E> queue, boolean removes) {
        enter(queue);
        E item = queue.length == 0 ? null : removes ? queue.unlinkAfter(queue.beforeLast()) : queue.last.item;
        leave(queue);
        return item;
    }

    protected static <E> E takeLastOf(AtomicQueue<E> queue, int patience) throws InterruptedException {
        int end = queue.enterUnless(0, patience);
        E item = end == SERVED ? queue.unlinkAfter(queue.beforeLast()) : null;
        leave(queue);
        wasServed(end);
        return item;
    }

    static <E> Iterator<E> descendingIteratorOf(AtomicQueue<E> queue) {
        List<E> items = queue.copy();
        Collections.reverse(items);
        return queue.iteratorOver(items);
    }

    /** The comparisons are the program's own code, so they are made on a copy, and again if its neighbours have changed. */
    protected static <E> void insertSorted(AtomicQueue<E> queue, E item, Comparator<? super E> order) {
        for (boolean fits = false; !fits; ) {
            List<E> items = queue.copy();
            int index = 0;
            while (index < items.size() && order.compare(item, items.get(index)) > 0) index++;
            E smaller = index == 0 ? null : items.get(index - 1), larger = index == items.size() ? null : items.get(index);
            enter(queue);
            Link<E> before = queue.first;
            for (int passed = 0; passed < index && before.next != null; passed++) before = before.next;
            fits = before.item == smaller && (before.next == null ? null : before.next.item) == larger;
            if (fits) queue.linkAfter(before, item);
            leave(queue);
        }
    }

    /** Enters, and waits for as long as the queue has that length. */
    private int enterUnless(int badLength, int patience) {
        enter(this);
        int end = isInterrupted(patience) ? INTERRUPTED : SERVED;
        while (end == SERVED && length == badLength) {
            linger(this, patience, "permit", -1);
            if (length == badLength) end = endOf(patience);
        }
        return end;
    }

    private void append(E item) {
        var link = new Link<E>();
        link.item = item;
        last = last.next = link;
        length++;
    }

    private void linkAfter(Link<E> before, E item) {
        var link = new Link<E>();
        link.item = item;
        link.next = before.next;
        before.next = link;
        if (last == before) last = link;
        length++;
    }

    private Link<E> beforeLast() {
        Link<E> before = first;
        while (before.next != last) before = before.next;
        return before;
    }

    private E unlinkAfter(Link<E> before) {
        Link<E> link = before.next;
        before.next = link.next;
        if (last == link) last = before;
        length--;
        return link.item;
    }

    private boolean removeSame(E item) {
        enter(this);
        boolean isThere = removeWithin(this, item);
        leave(this);
        return isThere;
    }

    private List<E> copy() {
        var items = new ArrayList<E>();
        enter(this);
        for (Link<E> link = first.next; link != null; link = link.next) items.add(link.item);
        leave(this);
        return items;
    }
}
