import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/** A permit goes straight to the oldest waiter. An interrupt wins over a permit, which is then passed on. */
public class TimedSemaphore {
    private static class Waiter {
        boolean hasPermit;
    }

    private final Queue<Waiter> queue = new ArrayDeque<>();
    private int permits;

    public TimedSemaphore(int permits) {
        this.permits = permits;
    }

    public void acquire() throws InterruptedException {
        take(false, 0);
    }

    public boolean tryAcquire(long timeout) throws InterruptedException {
        return take(true, System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeout));
    }

    public synchronized void release() {
        Waiter next = queue.poll();
        if (next == null) {
            permits++;
        } else {
            next.hasPermit = true;
            notifyAll();
        }
    }

    private synchronized boolean take(boolean isTimed, long deadline) throws InterruptedException {
        Waiter me = new Waiter();
        if (permits > 0) {
            permits--;
            me.hasPermit = true;
        } else {
            queue.add(me);
        }
        try {
            while (!me.hasPermit) {
                if (isTimed) {
                    long left = deadline - System.nanoTime();
                    if (left <= 0) break;
                    TimeUnit.NANOSECONDS.timedWait(this, left);
                } else {
                    wait();
                }
            }
            if (Thread.interrupted()) throw new InterruptedException();
            return me.hasPermit;
        } catch (InterruptedException interrupt) {
            if (me.hasPermit) release();
            throw interrupt;
        } finally {
            if (!me.hasPermit) queue.remove(me);
        }
    }
}
