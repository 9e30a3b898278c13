package java.util.concurrent;

import interleave.internal.*;
import java.util.*;

/** It is kept sorted. Equal items leave latest first, so that a program cannot rely on the order of their arrival. */
@ForPrograms @ReadyMade
public class PriorityBlockingQueue<E> extends AtomicBlockingQueue<E> {
    private final Comparator<? super E> order;

    public PriorityBlockingQueue() { this(1, null); }
    public PriorityBlockingQueue(int capacity) { this(capacity, null); }

    public PriorityBlockingQueue(int capacity, Comparator<? super E> order) {
        super(Integer.MAX_VALUE);
        if (capacity < 1) throw new IllegalArgumentException();
        this.order = order;
    }

    public Comparator<? super E> comparator() { return order; }

    @Override
    public boolean offer(E item) {
        Objects.requireNonNull(order == null ? (Comparable<?>) item : item);
        insertSorted(this, item, order != null ? order : (x, y) -> ((Comparable<E>) x).compareTo(y));
        return true;
    }

    @Override public void put(E item) { offer(item); }
    @Override public boolean offer(E item, long time, TimeUnit unit) { return offer(item); }
    @Override public int remainingCapacity() { return Integer.MAX_VALUE; }
}
