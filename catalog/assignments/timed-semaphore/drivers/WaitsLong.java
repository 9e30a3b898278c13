/** The time-out is over a century, so only the permit ends the wait. */
public class WaitsLong {
    public static void main(String[] args) throws InterruptedException {
        TimedSemaphore semaphore = new TimedSemaphore(0);
        new Thread(semaphore::release).start();
        semaphore.tryAcquire(4_000_000_000_000L);
    }
}
