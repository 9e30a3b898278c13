package java.util.concurrent;

import interleave.internal.*;

@ReadyMade
public class ArrayBlockingQueue<E> extends AtomicBlockingQueue<E> {
    public ArrayBlockingQueue(int capacity) { super(capacity); }

    /** Waiting threads are served in any order all the same. */
    @ForPrograms public ArrayBlockingQueue(int capacity, boolean isFair) { super(capacity); }
}
