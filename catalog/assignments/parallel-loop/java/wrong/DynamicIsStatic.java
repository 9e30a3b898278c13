// fails: Dynamic chunks go to whoever is free
// fails: A dynamic loop balances its load
// why: Dynamic chunks are dealt out in advance, so some wait behind a slow one.
import java.util.function.IntConsumer;

class ParallelLoop {
    public static void forStatic(int count, int threads, int chunk, IntConsumer body) throws InterruptedException {
        inParallel(threads, seat -> {
            for (int from = seat * chunk; from < count; from += threads * chunk)
                runChunk(from, Math.min(from + chunk, count), body);
        });
    }

    public static void forDynamic(int count, int threads, int chunk, IntConsumer body) throws InterruptedException {
        forStatic(count, threads, chunk, body);
    }

    private static void runChunk(int from, int to, IntConsumer body) {
        for (int index = from; index < to; index++) body.accept(index);
    }

    private static void inParallel(int threads, IntConsumer work) throws InterruptedException {
        Thread[] team = new Thread[threads];
        for (int index = 0; index < threads; index++) {
            int seat = index;
            team[seat] = new Thread(() -> work.accept(seat));
            team[seat].start();
        }
        for (Thread member : team) member.join();
    }
}
