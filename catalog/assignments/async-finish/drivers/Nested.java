// Each finish() has a task from before the finish() inside it, and one from after. The first cannot end until the inner
// finish() has returned, so a deadlock here means that the inner one waited for a task of the outer one.
import java.util.concurrent.Semaphore;

public class Nested {
    private final Tasks tasks;
    private final int level, depth;
    /** Where each inner finish() is called: in one of the tasks of the outer one, or in its body. */
    private final boolean nestsInTask;
    private final Semaphore innerFinishHasReturned = new Semaphore(0);
    private boolean hasFirstEnded, hasLastEnded;

    private Nested(Tasks tasks, int level, int depth, boolean nestsInTask) {
        this.tasks = tasks;
        this.level = level;
        this.depth = depth;
        this.nestsInTask = nestsInTask;
    }

    public static void main(String[] args) {
        new Nested(new Tasks(), 1, Integer.parseInt(args[0]), args[1].equals("task")).check();
    }

    private void check() {
        tasks.finish(level == depth ? this::goDeeper : this::startBoth);
        assert hasFirstEnded || level == depth
            : "the finish() at depth " + level + " returned before its first task had ended";
        assert hasLastEnded : "the finish() at depth " + level + " returned before its last task had ended";
    }

    private void startBoth() {
        tasks.async(() -> {
            innerFinishHasReturned.acquireUninterruptibly();
            hasFirstEnded = true;
        });
        if (nestsInTask) tasks.async(this::goDeeper);
        else goDeeper();
    }

    private void goDeeper() {
        if (level < depth) new Nested(tasks, level + 1, depth, nestsInTask).check();
        innerFinishHasReturned.release();
        tasks.async(() -> hasLastEnded = true);
    }
}
