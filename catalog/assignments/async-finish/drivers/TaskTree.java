// One finish() around a tree of tasks, in which no task waits for those that it starts.
public class TaskTree {
    private final Tasks tasks;
    private final int children;
    private final int[] runs;

    private TaskTree(Tasks tasks, int count, int children) {
        this.tasks = tasks;
        this.children = children;
        this.runs = new int[count + 1];
    }

    public static void main(String[] args) {
        int count = Integer.parseInt(args[0]), children = Integer.parseInt(args[1]), rounds = Integer.parseInt(args[2]);
        Tasks tasks = new Tasks();
        for (int round = 0; round < rounds; round++) new TaskTree(tasks, count, children).check();
    }

    private void check() {
        Thread caller = Thread.currentThread();
        tasks.finish(() -> {
            assert Thread.currentThread() == caller : "finish() must run its body in the calling thread";
            visit(0);
        });
        assert runs[0] == 1 : "finish() ran its body " + runs[0] + " times";
        for (int task = 1; task < runs.length; task++) {
            assert runs[task] > 0 : "finish() returned before task " + task + " had ended";
            assert runs[task] == 1 : "task " + task + " ran more than once";
        }
    }

    /** The body is number 0. It and each task start some more, until there are enough. */
    private void visit(int number) {
        int first = number * children + 1;
        for (int next = first; next < first + children && next < runs.length; next++) {
            int child = next;
            tasks.async(() -> visit(child));
        }
        runs[number]++;
    }
}
