// No task can end until all have been submitted and the pool is shut down.
// A deadlock here means that submit() or shutdown() waited for a task.
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

public class Backlog {
    public static void main(String[] args) throws Exception {
        int size = Integer.parseInt(args[0]), tasks = Integer.parseInt(args[1]);
        ThreadPool pool = new ThreadPool(size);
        Semaphore shutdownHasReturned = new Semaphore(0);
        AtomicInteger ended = new AtomicInteger();
        Runnable task = () -> {
            shutdownHasReturned.acquireUninterruptibly();
            ended.incrementAndGet();
        };

        for (int count = 0; count < tasks; count++) {
            boolean isAccepted = pool.submit(task);
            assert isAccepted : "submit() returned false, although the pool was not shut down";
        }
        pool.shutdown();
        boolean isLateAccepted = pool.submit(() -> {
            assert false : "a task ran that was submitted after shutdown()";
        });
        assert !isLateAccepted : "submit() returned true after shutdown()";
        pool.shutdown();
        shutdownHasReturned.release(tasks);
        pool.awaitTermination();
        int total = ended.get();
        assert total == tasks : "awaitTermination() returned when " + total + " of " + tasks + " tasks had ended";
    }
}
