// In each round, one thread writes every cell in a transaction that commits, and again in one that throws.
import java.util.function.IntUnaryOperator;

public class WorksAlone {
    static void expectCells(TransactionalMemory memory, int size, IntUnaryOperator expectedIn, String when)
            throws InterruptedException {
        int[] values = memory.atomically(transaction -> {
            int[] read = new int[size];
            for (int cell = 0; cell < size; cell++) read[cell] = transaction.read(cell);
            return read;
        });
        assert values != null : "atomically() did not return what its body returned";
        for (int cell = 0; cell < size; cell++) {
            int expected = expectedIn.applyAsInt(cell);
            assert values[cell] == expected : when + ", cell " + cell + " held " + values[cell] + " and not " + expected;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        int size = Integer.parseInt(args[0]), rounds = Integer.parseInt(args[1]);
        int[] values = {7, 0, -1, 1_000_000, -1_000_000};
        TransactionalMemory memory = new TransactionalMemory(size);
        RuntimeException error = new RuntimeException("the body fails on purpose");

        expectCells(memory, size, cell -> 0, "at the start");
        for (int i = 0; i < rounds; i++) {
            int round = i;
            IntUnaryOperator valueIn = cell -> values[(round + cell) % values.length];
            memory.atomically(transaction -> {
                for (int cell = 0; cell < size; cell++) {
                    int written = valueIn.applyAsInt(cell);
                    transaction.write(cell, Integer.signum(transaction.read(cell)) + 2);
                    transaction.write(cell, written);
                    int value = transaction.read(cell);
                    assert value == written : "a transaction wrote " + written + " to cell " + cell + ", and then read " + value + " there";
                }
                return null;
            });
            expectCells(memory, size, valueIn, "after a commit");

            RuntimeException thrown = null;
            try {
                memory.atomically(transaction -> {
                    for (int write = 0; write < 2 * size; write++) transaction.write(write % size, 100 + write);
                    throw error;
                });
            } catch (RuntimeException caught) {
                thrown = caught;
            }
            assert thrown == error : "atomically() did not throw the exception that its body threw";
            expectCells(memory, size, valueIn, "after a body threw");
        }
    }
}
