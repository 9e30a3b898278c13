// The caller is one of the workers, and the task that became ready last goes first.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

class TaskGraph {
    private record Node(int task, AtomicInteger unmet, List<Node> followers) {}

    private final Deque<Node> ready = new ArrayDeque<>();
    /** A permit for each ready task, and in the end one for each worker, which then finds no task. */
    private final Semaphore turns = new Semaphore(0);
    private final AtomicInteger left;

    private TaskGraph(int[][] needs) {
        left = new AtomicInteger(needs.length);
        Node[] nodes = new Node[needs.length];
        for (int task = 0; task < needs.length; task++)
            nodes[task] = new Node(task, new AtomicInteger(needs[task].length), new ArrayList<>());
        for (Node node : nodes) {
            for (int need : needs[node.task]) nodes[need].followers.add(node);
            if (needs[node.task].length == 0) offer(node);
        }
    }

    public static void runGraph(int workers, int[][] needs, IntConsumer run) {
        if (needs.length == 0) return;
        TaskGraph graph = new TaskGraph(needs);
        for (int helper = 1; helper < workers; helper++) new Thread(() -> graph.work(workers, run)).start();
        graph.work(workers, run);
    }

    private void work(int workers, IntConsumer run) {
        for (Node node = take(); node != null; node = take()) {
            run.accept(node.task);
            for (Node follower : node.followers) if (follower.unmet.decrementAndGet() == 0) offer(follower);
            if (left.decrementAndGet() == 0) turns.release(workers);
        }
    }

    private void offer(Node node) {
        synchronized (ready) {
            ready.push(node);
        }
        turns.release();
    }

    private Node take() {
        turns.acquireUninterruptibly();
        synchronized (ready) {
            return ready.poll();
        }
    }
}
