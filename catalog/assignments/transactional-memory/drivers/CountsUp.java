// Each thread makes `each` transactions, which add 1 to `span` cells in a row. Thread n begins at cell n, and goes round.
import java.util.HashSet;
import java.util.Set;

public class CountsUp {
    static int[] increment(Transaction transaction, int first, int span, int size) {
        int[] values = new int[span];
        for (int offset = 0; offset < span; offset++) {
            int cell = (first + offset) % size;
            values[offset] = transaction.read(cell);
            transaction.write(cell, values[offset] + 1);
        }
        return values;
    }

    public static void main(String[] args) throws InterruptedException {
        int size = Integer.parseInt(args[0]), span = Integer.parseInt(args[1]);
        int count = Integer.parseInt(args[2]), each = Integer.parseInt(args[3]);
        TransactionalMemory memory = new TransactionalMemory(size);
        int[][][] logs = new int[count][][];
        Thread[] threads = new Thread[count];
        for (int i = 0; i < count; i++) {
            int first = i;
            threads[i] = start(() -> {
                int[][] log = new int[each][];
                for (int turn = 0; turn < each; turn++)
                    log[turn] = memory.atomically(transaction -> increment(transaction, first, span, size));
                logs[first] = log;
            });
        }
        for (Thread thread : threads) thread.join();

        for (int i = 0; i < size; i++) {
            int cell = i;
            Set<Integer> found = new HashSet<>();
            for (int first = 0; first < count; first++) {
                int offset = Math.floorMod(cell - first, size);
                if (offset >= span) continue;
                for (int[] values : logs[first])
                    assert found.add(values[offset])
                        : "two transactions that add 1 to cell " + cell + " both committed after reading " + values[offset];
            }
            int total = memory.atomically(transaction -> transaction.read(cell));
            assert total == found.size() : found.size() + " transactions added 1 to cell " + cell + ", but it ended at " + total;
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
