// fails: No update is lost
// why: a commit replaces the array without checking that it is still the current one.
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

class TransactionalMemory {
    private static class Retry extends Error {}

    private record Run(int[] snapshot, List<Integer> reads, Map<Integer, Integer> writes) implements Transaction {
        public int read(int cell) {
            if (writes.containsKey(cell)) return writes.get(cell);
            reads.add(cell);
            return snapshot[cell];
        }

        public void write(int cell, int value) {
            writes.put(cell, value);
        }

        public void retry() {
            throw new Retry();
        }
    }

    private final AtomicReference<int[]> cells;

    public TransactionalMemory(int size) {
        cells = new AtomicReference<>(new int[size]);
    }

    public <T> T atomically(Function<Transaction, T> body) throws InterruptedException {
        while (true) {
            Run run = new Run(cells.get(), new ArrayList<>(), new HashMap<>());
            try {
                T result = body.apply(run);
                if (run.writes.isEmpty() || commit(run)) return result;
            } catch (Retry retry) {
                awaitCommit(run.snapshot);
            }
        }
    }

    private boolean commit(Run run) {
        while (true) {
            int[] current = cells.get();
            for (int cell : run.reads) if (current[cell] != run.snapshot[cell]) return false;
            int[] next = current.clone();
            for (Map.Entry<Integer, Integer> write : run.writes.entrySet()) next[write.getKey()] = write.getValue();
            cells.set(next);
            break;
        }
        synchronized (this) {
            notifyAll();
        }
        return true;
    }

    private synchronized void awaitCommit(int[] snapshot) throws InterruptedException {
        while (cells.get() == snapshot) wait();
    }
}
