package java.util.concurrent;

import java.util.*;

public interface BlockingQueue<E> extends Queue<E> {
    void put(E item) throws InterruptedException;
    E take() throws InterruptedException;
    boolean offer(E item, long time, TimeUnit unit) throws InterruptedException;
    E poll(long time, TimeUnit unit) throws InterruptedException;
    int remainingCapacity();
    int drainTo(Collection<? super E> into);
    int drainTo(Collection<? super E> into, int most);
}
