public class ThreadPool {
    public ThreadPool(int size) {
        // Start the workers.
    }

    public boolean submit(Runnable task) {
        // Hand the task to a worker, unless the pool is shut down.
        return false;
    }

    public void shutdown() {}

    public void awaitTermination() throws InterruptedException {}
}
