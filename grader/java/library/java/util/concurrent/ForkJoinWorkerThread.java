package java.util.concurrent;

import interleave.internal.*;

@ForPrograms
public class ForkJoinWorkerThread extends Thread {
    private final ForkJoinPool pool;

    ForkJoinWorkerThread(ForkJoinPool pool, Runnable body, String name) {
        super(body, name);
        this.pool = pool;
        isDaemon = true;
    }

    public ForkJoinPool getPool() { return pool; }
}
