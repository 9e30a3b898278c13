// Halves a job again and again, with a task for one half. A cut takes 1 tick, and a piece of size 1 takes 5.
import interleave.Threads;
import java.util.concurrent.atomic.AtomicInteger;

public class TakesTime {
    private final Tasks tasks = new Tasks();
    private final AtomicInteger ended = new AtomicInteger();

    public static void main(String[] args) {
        int size = Integer.parseInt(args[0]);
        TakesTime test = new TakesTime();
        test.tasks.finish(() -> test.divide(size));
        int total = test.ended.get();
        assert total == size : "finish() returned when " + total + " of " + size + " pieces had ended";
    }

    private void divide(int length) {
        if (length == 1) {
            Threads.work(5);
            ended.incrementAndGet();
            return;
        }
        Threads.work(1);
        tasks.async(() -> divide(length / 2));
        divide(length - length / 2);
    }
}
