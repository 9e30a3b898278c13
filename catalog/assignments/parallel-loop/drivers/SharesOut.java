// Runs a loop whose iterations note who ran them, and when.
import interleave.Threads;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntConsumer;

public class SharesOut {
    /** The thread that ran an index, and the index that it ran just before. */
    private record Visit(int runner, int previous, boolean isRepeat) {}

    public static void main(String[] args) throws Exception {
        boolean isStatic = args[0].equals("static");
        int count = Integer.parseInt(args[1]), threads = Integer.parseInt(args[2]), chunk = Integer.parseInt(args[3]);
        Visit[] visits = new Visit[count];
        ThreadLocal<Integer> latest = ThreadLocal.withInitial(() -> -1);
        IntConsumer body = index -> {
            assert index >= 0 && index < count : "the body got the index " + index + ", but count is " + count;
            visits[index] = new Visit(Threads.id(), latest.get(), visits[index] != null);
            latest.set(index);
        };
        if (isStatic) ParallelLoop.forStatic(count, threads, chunk, body);
        else ParallelLoop.forDynamic(count, threads, chunk, body);

        Set<Integer> used = new HashSet<>();
        for (int index = 0; index < count; index++) {
            Visit visit = visits[index];
            assert visit != null : "the loop returned before index " + index + " had run";
            assert !visit.isRepeat : "index " + index + " ran twice";
            used.add(visit.runner);
        }
        assert used.size() <= threads : used.size() + " different threads ran the body, but threads is " + threads;
        for (int index = 0; index < count; index++) {
            boolean beginsChunk = index % chunk == 0;
            if (beginsChunk && !isStatic) continue;
            int before = beginsChunk ? index - (threads - 1) * chunk - 1 : index - 1;
            int previous = visits[index].previous;
            if (before >= 0)
                assert previous == before
                    : "index " + index + " must run right after index " + before + ", in the same thread";
            else
                assert previous < 0
                    : "index " + index + " must be the first of its thread, but that thread had run index " + previous;
        }
        int started = countStartedThreads();
        assert started <= threads : "the loop started " + started + " threads, but threads is " + threads;
    }

    /** Ids count up as threads start, so the id of one more tells how many there were. */
    private static int countStartedThreads() throws InterruptedException {
        int[] id = new int[1];
        Thread probe = new Thread(() -> id[0] = Threads.id());
        probe.start();
        probe.join();
        return id[0] - 1;
    }
}
