// Each thread reads every cell, and writes 1 to a cell of its own if all were 0. No two write the same cell.
public class ClaimsOnce {
    public static void main(String[] args) throws InterruptedException {
        int count = Integer.parseInt(args[0]);
        TransactionalMemory memory = new TransactionalMemory(count);
        boolean[] hasWon = new boolean[count];
        Thread[] threads = new Thread[count];
        for (int i = 0; i < count; i++) {
            int own = i;
            threads[i] = start(() -> hasWon[own] = memory.atomically(transaction -> {
                for (int cell = 0; cell < count; cell++) if (transaction.read(cell) != 0) return false;
                transaction.write(own, 1);
                return true;
            }));
        }
        for (Thread thread : threads) thread.join();
        int winners = 0;
        for (boolean each : hasWon) if (each) winners++;
        assert winners == 1 : winners + " transactions found every cell 0 and then wrote a 1, but exactly one can be first";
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
