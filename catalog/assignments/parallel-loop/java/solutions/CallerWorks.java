// The caller takes part, no thread is started without a chunk for it, and dynamic chunks are handed out from the last.
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;

class ParallelLoop {
    private final int count, chunk, chunks;
    private final IntConsumer body;
    private int taken;

    private ParallelLoop(int count, int chunk, IntConsumer body) {
        this.count = count;
        this.chunk = chunk;
        this.chunks = (count + chunk - 1) / chunk;
        this.body = body;
    }

    public static void forStatic(int count, int threads, int chunk, IntConsumer body) {
        ParallelLoop loop = new ParallelLoop(count, chunk, body);
        inParallel(Math.min(threads, loop.chunks), seat -> {
            for (int number = seat; number < loop.chunks; number += threads) loop.runChunk(number);
        });
    }

    public static void forDynamic(int count, int threads, int chunk, IntConsumer body) {
        ParallelLoop loop = new ParallelLoop(count, chunk, body);
        inParallel(Math.min(threads, loop.chunks), seat -> {
            for (int number = loop.take(); number >= 0; number = loop.take()) loop.runChunk(number);
        });
    }

    private synchronized int take() {
        return chunks - ++taken;
    }

    private void runChunk(int number) {
        for (int index = number * chunk; index < Math.min((number + 1) * chunk, count); index++) body.accept(index);
    }

    private static void inParallel(int threads, IntConsumer work) {
        Semaphore ended = new Semaphore(0);
        for (int index = 1; index < threads; index++) {
            int seat = index;
            new Thread(() -> {
                work.accept(seat);
                ended.release();
            }).start();
        }
        work.accept(0);
        for (int seat = 1; seat < threads; seat++) ended.acquireUninterruptibly();
    }
}
