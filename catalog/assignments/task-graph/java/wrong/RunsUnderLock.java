// fails: Independent tasks run side by side
// fails: The schedule is close to the best
// why: A worker holds the lock while it runs a task.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.IntConsumer;

class TaskGraph {
    private final int[] unmet;
    private final List<List<Integer>> followers = new ArrayList<>();
    private final Queue<Integer> ready = new ArrayDeque<>();
    private int left;

    private TaskGraph(int[][] needs) {
        left = needs.length;
        unmet = new int[needs.length];
        for (int task = 0; task < needs.length; task++) followers.add(new ArrayList<>());
        for (int task = 0; task < needs.length; task++) {
            unmet[task] = needs[task].length;
            for (int need : needs[task]) followers.get(need).add(task);
            if (unmet[task] == 0) ready.add(task);
        }
    }

    public static void runGraph(int workers, int[][] needs, IntConsumer run) throws InterruptedException {
        TaskGraph graph = new TaskGraph(needs);
        Thread[] threads = new Thread[workers];
        for (int index = 0; index < workers; index++) {
            threads[index] = new Thread(() -> graph.work(run));
            threads[index].start();
        }
        for (Thread thread : threads) thread.join();
    }

    private synchronized void work(IntConsumer run) {
        for (Integer task = take(); task != null; task = take()) {
            run.accept(task);
            end(task);
        }
    }

    /** Null once the graph is done. */
    private synchronized Integer take() {
        try {
            while (ready.isEmpty() && left > 0) wait();
        } catch (InterruptedException interruption) {
            return null;
        }
        return ready.poll();
    }

    private synchronized void end(int task) {
        for (int follower : followers.get(task)) if (--unmet[follower] == 0) ready.add(follower);
        left--;
        notifyAll();
    }
}
