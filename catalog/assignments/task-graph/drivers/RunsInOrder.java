// Runs a graph, perhaps several times. Each task looks at what the tasks that it needs have written.
import interleave.Threads;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

public class RunsInOrder {
    private enum Shape { LOOSE, CHAIN, DIAMOND, MESH }

    private static final int NOBODY = -1;

    public static void main(String[] args) throws Exception {
        int workers = Integer.parseInt(args[0]), tasks = Integer.parseInt(args[1]), graphs = Integer.parseInt(args[3]);
        Shape shape = Shape.valueOf(args[2].toUpperCase());
        for (int graph = 0; graph < graphs; graph++) runOnce(workers, graphOf(tasks, shape));
        int started = countStartedThreads();
        assert started <= workers * graphs
            : started + " threads were started, but the most allowed is " + workers * graphs;
    }

    private static void runOnce(int workers, int[][] needs) throws Exception {
        int[] runners = new int[needs.length], runs = new int[needs.length];
        Arrays.fill(runners, NOBODY);
        int[][] copy = new int[needs.length][];
        for (int task = 0; task < needs.length; task++) copy[task] = needs[task].clone();
        TaskGraph.runGraph(workers, copy, task -> {
            assert task >= 0 && task < needs.length : "task " + task + " was run, but there is no such task";
            runs[task]++;
            for (int need : needs[task])
                assert runners[need] != NOBODY
                    : "task " + task + " began before task " + need + ", which it needs, had ended";
            runners[task] = Threads.id();
        });
        Set<Integer> used = new HashSet<>();
        for (int task = 0; task < needs.length; task++) {
            assert runners[task] != NOBODY : "runGraph() returned before task " + task + " had run";
            assert runs[task] == 1 : "task " + task + " ran twice";
            used.add(runners[task]);
        }
        assert used.size() <= workers : used.size() + " different threads ran tasks, but workers is " + workers;
    }

    /** The shape is laid out over positions. Numbers begin in the middle, so that their order is no schedule. */
    private static int[][] graphOf(int tasks, Shape shape) {
        int[][] needs = new int[tasks][];
        int[] found = new int[tasks];
        for (int later = 0; later < tasks; later++) {
            int count = 0;
            for (int earlier = 0; earlier < later; earlier++)
                if (hasEdge(shape, earlier, later, tasks - 1)) found[count++] = (earlier + tasks / 2) % tasks;
            needs[(later + tasks / 2) % tasks] = Arrays.copyOf(found, count);
        }
        return needs;
    }

    private static boolean hasEdge(Shape shape, int earlier, int later, int last) {
        if (shape == Shape.CHAIN) return later == earlier + 1;
        if (shape == Shape.DIAMOND) return (earlier == 0) != (later == last);
        return shape == Shape.MESH && later - earlier <= 12 && (3 * earlier + later * later) % 5 == 4;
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
