// Slow iterations hold up all the threads but one, until that one has done all that it can.
// A deadlock here means that a chunk was left waiting although its thread, or for dynamic chunks any thread, was free.
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

public class SlowIterations {
    public static void main(String[] args) throws Exception {
        boolean isStatic = args[0].equals("static");
        int count = Integer.parseInt(args[1]), threads = Integer.parseInt(args[2]), chunk = Integer.parseInt(args[3]);
        int chunks = (count + chunk - 1) / chunk;
        // A share is what must stay with one thread: a dynamic chunk, or every static chunk of that thread.
        int shares = isStatic ? Math.min(threads, chunks) : chunks;
        int slow = Math.min(threads, shares) - 1;
        AtomicInteger begun = new AtomicInteger(), ended = new AtomicInteger();
        Semaphore otherChunksHaveRun = new Semaphore(0);
        IntConsumer body = index -> {
            int number = index / chunk;
            boolean beginsShare = index % chunk == 0 && number < shares;
            boolean endsShare = (index % chunk == chunk - 1 || index == count - 1) && number + shares >= chunks;
            if (beginsShare && begun.getAndIncrement() < slow) otherChunksHaveRun.acquireUninterruptibly();
            if (endsShare && ended.incrementAndGet() == shares - slow) otherChunksHaveRun.release(slow);
        };
        if (isStatic) ParallelLoop.forStatic(count, threads, chunk, body);
        else ParallelLoop.forDynamic(count, threads, chunk, body);
        assert ended.get() == shares : "the loop returned before every chunk had been run once";
    }
}
