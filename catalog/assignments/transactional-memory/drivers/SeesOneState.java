// Each writer makes `each` transactions, which put one number into every cell: its own and 0 in turn. A reader compares
// the cells inside its body, so a run that would be abandoned later counts too.
public class SeesOneState {
    static void compare(TransactionalMemory memory, int size) throws InterruptedException {
        memory.atomically(transaction -> {
            int first = transaction.read(0);
            // Cell 0 is read again at the end.
            for (int step = 1; step <= size; step++) {
                int value = transaction.read(step % size);
                assert value == first
                    : "a body read " + first + " in cell 0 and then " + value + " in cell " + step % size
                        + ", though every commit leaves all cells equal";
            }
            return null;
        });
    }

    public static void main(String[] args) throws InterruptedException {
        int size = Integer.parseInt(args[0]), writers = Integer.parseInt(args[1]), each = Integer.parseInt(args[2]);
        TransactionalMemory memory = new TransactionalMemory(size);
        Thread[] threads = new Thread[writers];
        for (int i = 0; i < writers; i++) {
            int writer = i;
            threads[i] = start(() -> {
                for (int turn = 0; turn < each; turn++) {
                    int value = turn % 2 == 0 ? writer + 1 : 0;
                    memory.atomically(transaction -> {
                        for (int step = 0; step < size; step++) transaction.write((writer + step) % size, value);
                        return null;
                    });
                }
            });
        }
        compare(memory, size);
        for (Thread thread : threads) thread.join();
        compare(memory, size);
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
