/** Some threads wait for a permit. All but the first are interrupted, the last first, and only then does one arrive. */
public class InterruptsSleepers {
    public static void main(String[] args) throws InterruptedException {
        TimedSemaphore semaphore = new TimedSemaphore(0);
        Thread[] waiters = new Thread[Integer.parseInt(args[0])];
        for (int index = 0; index < waiters.length; index++) {
            boolean isPatient = index == 0;
            waiters[index] = new Thread(() -> {
                try {
                    semaphore.acquire();
                    assert isPatient : "An interrupted acquire() returned although no permit was free";
                } catch (InterruptedException interrupt) {
                    assert !isPatient : "acquire() threw although nobody had interrupted its thread";
                }
            });
            waiters[index].start();
        }
        for (int index = waiters.length - 1; index > 0; index--) {
            waiters[index].interrupt();
            waiters[index].join();
        }
        semaphore.release();
        waiters[0].join();
        assert !semaphore.tryAcquire(0) : "A wait that was interrupted left a permit too many";
    }
}
