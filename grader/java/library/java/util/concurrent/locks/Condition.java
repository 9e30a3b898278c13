package java.util.concurrent.locks;

import java.util.concurrent.TimeUnit;

public interface Condition {
    void await() throws InterruptedException;
    void awaitUninterruptibly();
    boolean await(long time, TimeUnit unit) throws InterruptedException;
    long awaitNanos(long nanoseconds) throws InterruptedException;
    @interleave.internal.ForPrograms boolean awaitUntil(java.util.Date deadline) throws InterruptedException;
    void signal();
    void signalAll();
}
