// One task in every `size` takes 9 ticks, and the others 1. Dealt out in turn, the slow ones all go to one worker.
import interleave.Threads;
import java.util.concurrent.atomic.AtomicInteger;

public class UnevenTasks {
    public static void main(String[] args) throws Exception {
        int count = Integer.parseInt(args[0]), size = Integer.parseInt(args[1]);
        AtomicInteger ended = new AtomicInteger();
        ThreadPool pool = new ThreadPool(size);
        for (int index = 0; index < count; index++) {
            int ticks = index % size == 0 ? 9 : 1;
            pool.submit(() -> {
                Threads.work(ticks);
                ended.incrementAndGet();
            });
        }
        pool.shutdown();
        pool.awaitTermination();
        int total = ended.get();
        assert total == count : "awaitTermination() returned when " + total + " of " + count + " tasks had ended";
    }
}
