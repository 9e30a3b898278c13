// Each taker needs a token from any of the `shelves`, which are cells, and calls retry() while all are empty. The main
// thread puts `batch` tokens at a time on the shelf `stocked`. One more cell counts the takers' commits.
public class WaitsForTokens {
    static void take(TransactionalMemory memory, int shelves) throws InterruptedException {
        int tally = shelves;
        memory.atomically(transaction -> {
            // This write must be dropped if the body retries.
            transaction.write(tally, transaction.read(tally) + 1);
            for (int shelf = 0; shelf < shelves; shelf++) {
                int tokens = transaction.read(shelf);
                if (tokens == 0) continue;
                transaction.write(shelf, tokens - 1);
                return null;
            }
            transaction.retry();
            assert false : "retry() returned to the body";
            return null;
        });
    }

    public static void main(String[] args) throws InterruptedException {
        int shelves = Integer.parseInt(args[0]), stocked = Integer.parseInt(args[1]);
        int takers = Integer.parseInt(args[2]), batch = Integer.parseInt(args[3]);
        TransactionalMemory memory = new TransactionalMemory(shelves + 1);
        Thread[] threads = new Thread[takers];
        for (int i = 0; i < takers; i++) threads[i] = start(() -> take(memory, shelves));
        for (int put = 0; put < takers; put += batch) {
            memory.atomically(transaction -> {
                transaction.write(stocked, transaction.read(stocked) + batch);
                return null;
            });
        }
        for (Thread thread : threads) thread.join();

        int left = memory.atomically(transaction -> transaction.read(stocked));
        int commits = memory.atomically(transaction -> transaction.read(shelves));
        assert left == 0 : "every token was taken once, but the shelf ended at " + left + " and not 0";
        assert commits == takers : "the takers' tally is " + commits + " and not " + takers + ": only runs that commit may change it";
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
