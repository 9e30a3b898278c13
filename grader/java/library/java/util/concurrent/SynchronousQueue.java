package java.util.concurrent;

import static interleave.internal.Intrinsics.*;
import static interleave.internal.Patience.*;
import static interleave.internal.Rendezvous.*;

import interleave.internal.*;
import java.util.*;

@ForPrograms @ReadyMade
public class SynchronousQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
    private final Rendezvous place;

    public SynchronousQueue() { this(false); }
    public SynchronousQueue(boolean isFair) { place = new Rendezvous(isFair); }

    @Override public void put(E item) throws InterruptedException { give(item, INTERRUPTIBLE); }
    @Override public boolean offer(E item, long time, TimeUnit unit) throws InterruptedException { return give(item, INTERRUPTIBLE | TIMED); }
    @Override public boolean offer(E item) { return place.meetIfThere(Objects.requireNonNull(item), GIVER) != NOBODY; }
    @Override public E take() throws InterruptedException { return itemOf(place.meet(null, TAKER, INTERRUPTIBLE)); }
    @Override public E poll(long time, TimeUnit unit) throws InterruptedException { return itemOf(place.meet(null, TAKER, INTERRUPTIBLE | TIMED)); }
    @Override public E poll() { return itemOf(place.meetIfThere(null, TAKER)); }

    @Override public E peek() { return null; }
    @Override public int size() { return 0; }
    @Override public int remainingCapacity() { return 0; }
    @Override public void clear() {}
    @Override public Iterator<E> iterator() { return Collections.emptyIterator(); }
    @Override public int drainTo(Collection<? super E> into) { return drainTo(into, Integer.MAX_VALUE); }
    @Override public int drainTo(Collection<? super E> into, int most) { return AtomicBlockingQueue.drain(this, into, most); }

    private boolean give(E item, int patience) throws InterruptedException {
        checkNotNull(item);
        return place.meet(item, GIVER, patience) != NOBODY;
    }

    private E itemOf(Object met) { return met == NOBODY ? null : (E) met; }
}
