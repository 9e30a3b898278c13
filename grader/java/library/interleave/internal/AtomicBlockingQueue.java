package interleave.internal;

import static interleave.internal.Patience.*;

import java.util.Collection;
import java.util.concurrent.*;

public abstract class AtomicBlockingQueue<E> extends AtomicQueue<E> implements BlockingQueue<E> {
    protected AtomicBlockingQueue(int capacity) { super(capacity); }

    @Override public void put(E item) throws InterruptedException { put(item, INTERRUPTIBLE); }
    @Override public E take() throws InterruptedException { return take(INTERRUPTIBLE); }
    @Override public boolean offer(E item, long time, TimeUnit unit) throws InterruptedException { return put(item, INTERRUPTIBLE | TIMED); }
    @Override public E poll(long time, TimeUnit unit) throws InterruptedException { return take(INTERRUPTIBLE | TIMED); }
    @Override public int remainingCapacity() { return capacity - size(); }
    @Override public int drainTo(Collection<? super E> into) { return drain(this, into, Integer.MAX_VALUE); }
    @Override public int drainTo(Collection<? super E> into, int most) { return drain(this, into, most); }

    public static <E> int drain(BlockingQueue<E> queue, Collection<? super E> into, int most) {
        if (into == queue) throw new IllegalArgumentException();
        int moved = 0;
        for (E item; moved < most && (item = queue.poll()) != null; moved++) into.add(item);
        return moved;
    }
}
