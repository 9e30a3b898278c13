package interleave.internal;

import java.util.*;

/** The rest of a concurrent deque, given how to offer, poll and peek at each end. */
@ForPrograms
public interface DequeEnds<E> extends Deque<E> {
    @Override default void addFirst(E item) { if (!offerFirst(item)) throw new IllegalStateException("Deque full"); }
    @Override default void addLast(E item) { if (!offerLast(item)) throw new IllegalStateException("Deque full"); }
    @Override default boolean offerLast(E item) { return offer(item); }
    @Override default E pollFirst() { return poll(); }
    @Override default E peekFirst() { return peek(); }
    @Override default E removeFirst() { return present(pollFirst()); }
    @Override default E removeLast() { return present(pollLast()); }
    @Override default E getFirst() { return present(peekFirst()); }
    @Override default E getLast() { return present(peekLast()); }
    @Override default void push(E item) { addFirst(item); }
    @Override default E pop() { return removeFirst(); }
    @Override default boolean removeFirstOccurrence(Object item) { return remove(item); }

    @Override
    default boolean removeLastOccurrence(Object wanted) {
        for (Iterator<E> items = descendingIterator(); items.hasNext(); ) {
            if (!items.next().equals(wanted)) continue;
            items.remove();
            return true;
        }
        return false;
    }

    @Override default Iterator<E> descendingIterator() { return AtomicQueue.descendingIteratorOf((AtomicQueue<E>) this); }

    private static <E> E present(E item) {
        if (item == null) throw new NoSuchElementException();
        return item;
    }
}
