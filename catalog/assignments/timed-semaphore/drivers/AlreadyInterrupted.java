/** A thread whose flag is set asks for a permit when there is none, and then releases one. */
public class AlreadyInterrupted {
    public static void main(String[] args) throws Exception {
        TimedSemaphore semaphore = new TimedSemaphore(0);
        Thread.currentThread().interrupt();
        assert throwsInterrupted(semaphore, Boolean.parseBoolean(args[0]))
            : "An interrupted thread that had to wait got no InterruptedException";
        assert !Thread.interrupted() : "A call that threw left the interrupt flag set";
        Thread.currentThread().interrupt();
        semaphore.release();
        assert Thread.interrupted() : "release() cleared the interrupt flag";
        assert semaphore.tryAcquire(0) : "A permit that was released after a wait had been interrupted is not there";
        assert !semaphore.tryAcquire(0) : "A wait that was interrupted left a permit too many";
    }

    private static boolean throwsInterrupted(TimedSemaphore semaphore, boolean isTimed) {
        try {
            if (isTimed) semaphore.tryAcquire(1_000_000_000);
            else semaphore.acquire();
            return false;
        } catch (InterruptedException expected) {
            return true;
        }
    }
}
