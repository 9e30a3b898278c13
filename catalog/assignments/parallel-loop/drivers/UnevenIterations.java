// One iteration in every `threads` takes 9 ticks, and the others 1. Dealt out in turn, the slow ones all go to one thread.
import interleave.Threads;
import java.util.concurrent.atomic.AtomicInteger;

public class UnevenIterations {
    public static void main(String[] args) throws Exception {
        int count = Integer.parseInt(args[0]), threads = Integer.parseInt(args[1]);
        AtomicInteger ended = new AtomicInteger();
        ParallelLoop.forDynamic(count, threads, 1, index -> {
            Threads.work(index % threads == 0 ? 9 : 1);
            ended.incrementAndGet();
        });
        int total = ended.get();
        assert total == count : "the loop returned when " + total + " of " + count + " iterations had ended";
    }
}
