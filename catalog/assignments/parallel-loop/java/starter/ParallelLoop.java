import java.util.function.IntConsumer;

public class ParallelLoop {
    public static void forStatic(int count, int threads, int chunk, IntConsumer body) throws InterruptedException {
        // Each thread knows its chunks from the start.
    }

    public static void forDynamic(int count, int threads, int chunk, IntConsumer body) throws InterruptedException {
        // Each thread takes another chunk whenever it is free.
    }
}
