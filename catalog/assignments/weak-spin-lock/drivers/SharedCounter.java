// Threads add to a plain counter under the lock. Nothing but the lock orders one thread's turn before another's.
public class SharedCounter {
    private static final class Counter {
        int value;
    }

    public static void main(String[] args) throws InterruptedException {
        int threads = Integer.parseInt(args[0]), rounds = Integer.parseInt(args[1]);
        SpinLock lock = new SpinLock();
        Counter counter = new Counter();
        Runnable count = () -> {
            for (int round = 0; round < rounds; round++) {
                lock.lock();
                counter.value++;
                lock.unlock();
            }
        };
        Thread[] others = new Thread[threads - 1];
        for (int index = 0; index < others.length; index++) {
            others[index] = new Thread(count);
            others[index].start();
        }
        count.run();
        for (Thread other : others) other.join();
        assert counter.value == threads * rounds
            : "the counter is " + counter.value + " after " + threads * rounds + " increments";
    }
}
