package java.util.concurrent;

import interleave.internal.*;

@ReadyMade
public class ArrayBlockingQueue<E> extends AtomicBlockingQueue<E> {
    public ArrayBlockingQueue(int capacity) { super(capacity); }
}
