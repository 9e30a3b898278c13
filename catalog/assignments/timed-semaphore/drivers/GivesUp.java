import java.util.concurrent.Semaphore;

/**
 * Thread 1 may time out or be interrupted just as the only permit arrives, and passes the permit on if it gets it.
 * Each of the patient threads must get it in turn.
 */
public class GivesUp {
    private static final long TIMEOUT = 50;
    private static final int NEVER = 0, BEFORE_RELEASE = 1, AFTER_RELEASE = 2;

    public static void main(String[] args) throws InterruptedException {
        boolean isTimed = Boolean.parseBoolean(args[0]);
        int interruptAt = Integer.parseInt(args[1]);
        boolean interrupts = interruptAt != NEVER;
        TimedSemaphore semaphore = new TimedSemaphore(0);
        Semaphore sent = new Semaphore(0);
        Thread quitter = new Thread(() -> {
            boolean threw = false;
            try {
                if (takes(semaphore, isTimed)) semaphore.release();
            } catch (InterruptedException interrupt) {
                assert interrupts : "A call threw although nobody had interrupted its thread";
                threw = true;
            }
            sent.acquireUninterruptibly();
            if (threw) assert !Thread.interrupted() : "A call that threw left the interrupt flag set";
            else assert Thread.interrupted() == interrupts : "A call that did not throw changed the interrupt flag";
        });
        quitter.start();
        Thread[] others = new Thread[Integer.parseInt(args[2])];
        for (int index = 0; index < others.length; index++) {
            others[index] = new Thread(() -> {
                try {
                    semaphore.acquire();
                    semaphore.release();
                } catch (InterruptedException interrupt) {
                    assert false : "acquire() threw although nobody had interrupted its thread";
                }
            });
            others[index].start();
        }
        if (interruptAt == BEFORE_RELEASE) quitter.interrupt();
        semaphore.release();
        if (interruptAt == AFTER_RELEASE) quitter.interrupt();
        sent.release();
        quitter.join();
        for (Thread other : others) other.join();
        assert semaphore.tryAcquire(0) : "The permit was lost";
        assert !semaphore.tryAcquire(0) : "One permit has become two";
    }

    private static boolean takes(TimedSemaphore semaphore, boolean isTimed) throws InterruptedException {
        if (!isTimed) {
            semaphore.acquire();
            return true;
        }
        long start = System.currentTimeMillis();
        if (semaphore.tryAcquire(TIMEOUT)) return true;
        assert System.currentTimeMillis() - start >= TIMEOUT : "tryAcquire() gave up before its time was over";
        return false;
    }
}
