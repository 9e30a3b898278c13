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
        boolean hasRoom = length < capacity;
        if (hasRoom) append(item);
        leave(this);
        return hasRoom;
    }

    @Override
    public E poll() {
        enter(this);
        E item = length > 0 ? unlinkAfter(first) : null;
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
    public Iterator<E> iterator() {
        return new CopyIterator<>(copy()) {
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

    private E unlinkAfter(Link<E> before) {
        Link<E> link = before.next;
        before.next = link.next;
        if (last == link) last = before;
        length--;
        return link.item;
    }

    private boolean removeSame(E item) {
        enter(this);
        Link<E> before = first;
        while (before.next != null && before.next.item != item) before = before.next;
        boolean isThere = before.next != null;
        if (isThere) unlinkAfter(before);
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
