/** One thread takes the permits that there are, and waits in vain for more. */
public class TimesOut {
    public static void main(String[] args) throws InterruptedException {
        long timeout = Long.parseLong(args[0]);
        TimedSemaphore semaphore = new TimedSemaphore(1);
        assert semaphore.tryAcquire(timeout) : "tryAcquire() returned false although a permit was free";
        long start = System.currentTimeMillis();
        assert !semaphore.tryAcquire(timeout) : "tryAcquire() returned true although no permit was free";
        long waited = System.currentTimeMillis() - start;
        assert waited >= timeout : "tryAcquire(" + timeout + ") gave up after " + waited + " ms";
        semaphore.release();
        assert semaphore.tryAcquire(0) : "A permit that was released after a wait had timed out is not there";
        assert !semaphore.tryAcquire(0) : "A wait that timed out left a permit too many";
    }
}
