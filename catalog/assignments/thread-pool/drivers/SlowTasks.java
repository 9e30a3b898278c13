// Slow tasks take up all the workers but one, until that one has run all the other tasks.
// A deadlock here means that a task was left waiting while a worker was free.
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

public class SlowTasks {
    /** Before those tasks come some that throw. */
    public static void main(String[] args) throws Exception {
        int size = Integer.parseInt(args[0]), tasks = Integer.parseInt(args[1]), failures = Integer.parseInt(args[2]);
        boolean shutsDownEarly = args[3].equals("true");
        ThreadPool pool = new ThreadPool(size);
        int slow = size - 1;
        AtomicInteger begun = new AtomicInteger(), ended = new AtomicInteger();
        Semaphore otherTasksHaveRun = new Semaphore(0);
        Runnable task = () -> {
            if (begun.getAndIncrement() < slow) otherTasksHaveRun.acquireUninterruptibly();
            if (ended.incrementAndGet() == tasks - slow) otherTasksHaveRun.release(slow + 1);
        };
        Runnable fail = () -> {
            throw new RuntimeException("a task failed on purpose, and the pool must catch that");
        };

        for (int count = 0; count < failures + tasks; count++) {
            boolean isAccepted = pool.submit(count < failures ? fail : task);
            assert isAccepted : "submit() returned false, although the pool was not shut down";
        }
        if (!shutsDownEarly) otherTasksHaveRun.acquireUninterruptibly();
        pool.shutdown();
        pool.awaitTermination();
        int total = ended.get();
        assert total == tasks : "awaitTermination() returned when " + total + " of " + tasks + " tasks had ended";
    }
}
