package java.util.concurrent;

import static interleave.internal.Patience.*;

import interleave.internal.*;

@ForPrograms @ReadyMade
public class LinkedBlockingDeque<E> extends AtomicBlockingQueue<E> implements BlockingDeque<E>, DequeEnds<E> {
    public LinkedBlockingDeque() { this(Integer.MAX_VALUE); }
    public LinkedBlockingDeque(int capacity) { super(capacity); }

    @Override public boolean offerFirst(E item) { return offerInFront(this, item); }
    @Override public E pollLast() { return lastOf(this, true); }
    @Override public E peekLast() { return lastOf(this, false); }
    @Override public void putFirst(E item) throws InterruptedException { putInFront(this, item, INTERRUPTIBLE); }
    @Override public void putLast(E item) throws InterruptedException { put(item); }
    @Override public E takeFirst() throws InterruptedException { return take(); }
    @Override public E takeLast() throws InterruptedException { return takeLastOf(this, INTERRUPTIBLE); }
    @Override public boolean offerFirst(E item, long time, TimeUnit unit) throws InterruptedException { return putInFront(this, item, INTERRUPTIBLE | TIMED); }
    @Override public boolean offerLast(E item, long time, TimeUnit unit) throws InterruptedException { return offer(item, time, unit); }
    @Override public E pollFirst(long time, TimeUnit unit) throws InterruptedException { return poll(time, unit); }
    @Override public E pollLast(long time, TimeUnit unit) throws InterruptedException { return takeLastOf(this, INTERRUPTIBLE | TIMED); }
}
