package java.util.concurrent;

import interleave.internal.*;
import java.util.Collection;

@ReadyMade
public class ConcurrentLinkedQueue<E> extends AtomicQueue<E> {
    public ConcurrentLinkedQueue() { super(Integer.MAX_VALUE); }

    public ConcurrentLinkedQueue(Collection<? extends E> items) {
        this();
        addAll(items);
    }
}
