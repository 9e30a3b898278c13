// fails: Static chunks are dealt out in turn
// why: A loop returns as soon as it has started its threads.
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

class ParallelLoop {
    public static void forStatic(int count, int threads, int chunk, IntConsumer body) throws InterruptedException {
        inParallel(threads, seat -> {
            for (int from = seat * chunk; from < count; from += threads * chunk)
                runChunk(from, Math.min(from + chunk, count), body);
        });
    }

    public static void forDynamic(int count, int threads, int chunk, IntConsumer body) throws InterruptedException {
        AtomicInteger next = new AtomicInteger();
        inParallel(threads, seat -> {
            for (int from = next.getAndAdd(chunk); from < count; from = next.getAndAdd(chunk))
                runChunk(from, Math.min(from + chunk, count), body);
        });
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
    }
}
