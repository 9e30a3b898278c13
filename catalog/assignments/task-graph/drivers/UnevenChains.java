// Eight chains of eight tasks. In each chain, and at each depth, one task takes 9 ticks and the others 1.
// So all the tasks take 128 ticks, and a chain takes 16.
import interleave.Threads;
import java.util.concurrent.atomic.AtomicInteger;

public class UnevenChains {
    private static final int SIDE = 8;

    public static void main(String[] args) throws Exception {
        AtomicInteger ended = new AtomicInteger();
        int[][] needs = new int[SIDE * SIDE][];
        for (int task = 0; task < needs.length; task++) needs[task] = task < SIDE ? new int[0] : new int[] {task - SIDE};
        TaskGraph.runGraph(Integer.parseInt(args[0]), needs, task -> {
            Threads.work(task % (SIDE + 1) == 0 ? 9 : 1);
            ended.incrementAndGet();
        });
        int total = ended.get();
        assert total == SIDE * SIDE : "runGraph() returned when " + total + " of " + SIDE * SIDE + " tasks had ended";
    }
}
