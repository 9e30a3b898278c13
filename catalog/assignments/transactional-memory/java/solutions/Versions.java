// Each cell has the time of its last commit. A run is abandoned as soon as it reads a cell that is newer than the run.
// After retry() it sleeps until a cell that it read has been written.
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

class TransactionalMemory {
    private static class Conflict extends RuntimeException {}

    private static class Retry extends RuntimeException {}

    private class Run implements Transaction {
        final long start = now();
        final List<Integer> reads = new ArrayList<>();
        final Map<Integer, Integer> writes = new HashMap<>();

        public int read(int cell) {
            if (writes.containsKey(cell)) return writes.get(cell);
            reads.add(cell);
            return valueAt(cell, start);
        }

        public void write(int cell, int value) {
            writes.put(cell, value);
        }

        public void retry() {
            throw new Retry();
        }
    }

    private final int[] values;
    private final long[] versions;
    private long clock;

    public TransactionalMemory(int size) {
        values = new int[size];
        versions = new long[size];
    }

    public <T> T atomically(Function<Transaction, T> body) throws InterruptedException {
        while (true) {
            Run run = new Run();
            try {
                T result = body.apply(run);
                if (commit(run)) return result;
            } catch (Retry retry) {
                awaitChange(run);
            } catch (Conflict conflict) {
                // The next run starts from a later time.
            }
        }
    }

    private synchronized long now() {
        return clock;
    }

    private synchronized int valueAt(int cell, long time) {
        if (versions[cell] > time) throw new Conflict();
        return values[cell];
    }

    private synchronized void awaitChange(Run run) throws InterruptedException {
        while (isCurrent(run)) wait();
    }

    private synchronized boolean commit(Run run) {
        if (!isCurrent(run)) return false;
        if (run.writes.isEmpty()) return true;
        long time = ++clock;
        for (Map.Entry<Integer, Integer> write : run.writes.entrySet()) {
            values[write.getKey()] = write.getValue();
            versions[write.getKey()] = time;
        }
        notifyAll();
        return true;
    }

    private boolean isCurrent(Run run) {
        for (int cell : run.reads) if (versions[cell] > run.start) return false;
        return true;
    }
}
