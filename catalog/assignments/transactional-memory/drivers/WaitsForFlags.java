// Waiter n calls retry() until the cell n % flags is set, and writes nothing. The main thread sets one flag at a time, and
// sets the next only when that flag's waiters have finished.
public class WaitsForFlags {
    static void awaitFlag(TransactionalMemory memory, int flag) throws InterruptedException {
        Integer value = memory.atomically(transaction -> {
            if (transaction.read(flag) == 0) transaction.retry();
            return transaction.read(flag);
        });
        assert value != null && value == 1 : "atomically() returned " + value + ", but its body retries until it can return 1";
    }

    public static void main(String[] args) throws InterruptedException {
        int flags = Integer.parseInt(args[0]), waiters = Integer.parseInt(args[1]);
        TransactionalMemory memory = new TransactionalMemory(flags);
        Thread[] threads = new Thread[waiters];
        for (int waiter = 0; waiter < waiters; waiter++) {
            int flag = waiter % flags;
            threads[waiter] = start(() -> awaitFlag(memory, flag));
        }
        for (int i = 0; i < flags; i++) {
            int flag = i;
            memory.atomically(transaction -> {
                transaction.write(flag, 1);
                return null;
            });
            for (int waiter = flag; waiter < waiters; waiter += flags) threads[waiter].join();
        }
    }

    interface Job {
        void run() throws InterruptedException;
    }

    static Thread start(Job job) {
        Thread thread = new Thread(() -> {
            try {
                job.run();
            } catch (InterruptedException interrupt) {
                throw new AssertionError("a thread of the test was interrupted");
            }
        });
        thread.start();
        return thread;
    }
}
