package java.util.concurrent;

import interleave.internal.*;

@ReadyMade
public class ConcurrentLinkedQueue<E> extends AtomicQueue<E> {
    public ConcurrentLinkedQueue() { super(Integer.MAX_VALUE); }
}
