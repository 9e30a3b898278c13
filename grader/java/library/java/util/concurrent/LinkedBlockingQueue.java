package java.util.concurrent;

import interleave.internal.*;
import java.util.Collection;

@ReadyMade
public class LinkedBlockingQueue<E> extends AtomicBlockingQueue<E> {
    public LinkedBlockingQueue() { this(Integer.MAX_VALUE); }
    public LinkedBlockingQueue(int capacity) { super(capacity); }

    public LinkedBlockingQueue(Collection<? extends E> items) {
        this();
        addAll(items);
    }
}
