public class TimedSemaphore {
    public TimedSemaphore(int permits) {}

    public void acquire() throws InterruptedException {
        // Sleep until there is a permit, and take it. Throw if the thread is interrupted first.
    }

    public boolean tryAcquire(long timeout) throws InterruptedException {
        // The same, but give up after that many milliseconds.
        return false;
    }

    public void release() {
        // Add a permit, and see that a waiter gets it.
    }
}
