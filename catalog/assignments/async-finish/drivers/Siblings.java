// Two tasks are each inside a finish() of their own. The slow one's task cannot end until the quick one's
// finish() has returned, so a deadlock here means that a finish() waited for a task of another.
import java.util.concurrent.Semaphore;

public class Siblings {
    private final Tasks tasks = new Tasks();

    public static void main(String[] args) {
        int pairs = Integer.parseInt(args[0]);
        Siblings test = new Siblings();
        test.tasks.finish(() -> {
            for (int pair = 0; pair < pairs; pair++) test.startPair();
        });
    }

    private void startPair() {
        Semaphore quickFinishHasReturned = new Semaphore(0);
        tasks.async(() -> finishOne(() -> quickFinishHasReturned.acquireUninterruptibly()));
        tasks.async(() -> {
            finishOne(() -> {});
            quickFinishHasReturned.release();
        });
    }

    private void finishOne(Runnable task) {
        boolean[] hasEnded = new boolean[1];
        tasks.finish(() -> tasks.async(() -> {
            task.run();
            hasEnded[0] = true;
        }));
        assert hasEnded[0] : "a finish() inside a task returned before its own task had ended";
    }
}
