// The main thread decides when each task ends. It waits until as many are running as could be, and then ends any one.
// A deadlock here means that a task was ready while a worker was idle.
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;

public class Greedy {
    private enum Shape { LOOSE, CHAIN, DIAMOND, BROOM, MESH }

    private final int workers;
    private final int[] unmet;
    private final List<List<Integer>> followers = new ArrayList<>();
    private final List<Integer> running = new ArrayList<>();
    private final Semaphore readyTaskHasBegun = new Semaphore(0);
    private final Semaphore[] mayEnd;
    private int readyOrRunning;

    private Greedy(int workers, int[][] needs) {
        this.workers = workers;
        unmet = new int[needs.length];
        mayEnd = new Semaphore[needs.length];
        for (int task = 0; task < needs.length; task++) followers.add(new ArrayList<>());
        for (int task = 0; task < needs.length; task++) {
            mayEnd[task] = new Semaphore(0);
            unmet[task] = needs[task].length;
            if (unmet[task] == 0) readyOrRunning++;
            for (int need : needs[task]) followers.get(need).add(task);
        }
    }

    public static void main(String[] args) throws Exception {
        int workers = Integer.parseInt(args[0]), tasks = Integer.parseInt(args[1]);
        int[][] needs = graphOf(tasks, Shape.valueOf(args[2].toUpperCase()));
        Greedy test = new Greedy(workers, needs);
        Thread caller = new Thread(() -> {
            try {
                TaskGraph.runGraph(workers, needs, test::run);
            } catch (RuntimeException unchecked) {
                throw unchecked;
            } catch (Exception cause) {
                throw new AssertionError("runGraph() threw " + cause);
            }
        });
        caller.start();
        for (int begun = 0, ended = 0; ended < tasks; ended++) {
            for (; begun - ended < Math.min(workers, test.readyOrRunning); begun++)
                test.readyTaskHasBegun.acquireUninterruptibly();
            test.mayEnd[test.chooseOneToEnd()].release();
        }
        caller.join();
    }

    private void run(int task) {
        synchronized (this) {
            assert unmet[task] == 0 : "task " + task + " began before all that it needs had ended";
            assert running.size() < workers
                : "task " + task + " began while every worker should have been busy with another";
            running.add(task);
        }
        readyTaskHasBegun.release();
        mayEnd[task].acquireUninterruptibly();
    }

    private synchronized int chooseOneToEnd() {
        int task = running.remove(ThreadLocalRandom.current().nextInt(running.size()));
        readyOrRunning--;
        for (int follower : followers.get(task)) if (--unmet[follower] == 0) readyOrRunning++;
        return task;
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
        // A chain that ends in eight loose tasks: workers that have long been idle must still be there.
        if (shape == Shape.BROOM) return earlier == Math.min(later - 1, last - 8);
        if (shape == Shape.DIAMOND) return (earlier == 0) != (later == last);
        return shape == Shape.MESH && later - earlier <= 12 && (3 * earlier + later * later) % 5 == 4;
    }
}
