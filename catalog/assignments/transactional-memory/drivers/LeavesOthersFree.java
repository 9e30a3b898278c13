// A body uses cell 0, and then waits for another thread's transaction, which uses all the other cells.
import java.util.concurrent.Semaphore;

public class LeavesOthersFree {
    /** That transaction may make the body run again, so it waits only in its first few runs. */
    static final int SLOW_RUNS = 3;

    public static void main(String[] args) throws InterruptedException {
        int size = Integer.parseInt(args[0]);
        TransactionalMemory memory = new TransactionalMemory(size);
        Semaphore otherHasFinished = new Semaphore(0);
        Job useOtherCells = () -> {
            memory.atomically(transaction -> {
                for (int cell = 1; cell < size; cell++) transaction.write(cell, transaction.read(cell) + 1);
                return null;
            });
            otherHasFinished.release();
        };
        int[] others = {0};
        memory.atomically(transaction -> {
            transaction.write(0, transaction.read(0) + 1);
            if (others[0] == SLOW_RUNS) return null;
            others[0]++;
            start(useOtherCells);
            // If this waits for ever, a running body keeps transactions away from cells that it does not use.
            otherHasFinished.acquireUninterruptibly();
            return null;
        });

        int first = memory.atomically(transaction -> transaction.read(0));
        int last = memory.atomically(transaction -> transaction.read(size - 1));
        assert first == 1 : "one transaction added 1 to cell 0, but it ended at " + first;
        assert last == others[0] : "the other transactions added " + others[0] + " to cell " + (size - 1) + ", but it ended at " + last;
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
