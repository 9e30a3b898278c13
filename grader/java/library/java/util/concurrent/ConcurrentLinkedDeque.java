package java.util.concurrent;

import interleave.internal.*;
import java.util.Collection;

@ForPrograms @ReadyMade
public class ConcurrentLinkedDeque<E> extends AtomicQueue<E> implements DequeEnds<E> {
    public ConcurrentLinkedDeque() { super(Integer.MAX_VALUE); }

    public ConcurrentLinkedDeque(Collection<? extends E> items) {
        this();
        addAll(items);
    }

    @Override public boolean offerFirst(E item) { return offerInFront(this, item); }
    @Override public E pollLast() { return lastOf(this, true); }
    @Override public E peekLast() { return lastOf(this, false); }
}
