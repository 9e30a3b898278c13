package java.util.concurrent;

import interleave.internal.*;

@ReadyMade
public class LinkedBlockingQueue<E> extends AtomicBlockingQueue<E> {
    public LinkedBlockingQueue() { this(Integer.MAX_VALUE); }
    public LinkedBlockingQueue(int capacity) { super(capacity); }
}
