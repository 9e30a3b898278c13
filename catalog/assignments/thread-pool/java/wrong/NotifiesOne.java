// fails: Each task runs once in a worker
// why: shutdown() wakes only one of the idle workers.
import java.util.ArrayDeque;
import java.util.Queue;

class ThreadPool {
    private final Queue<Runnable> queue = new ArrayDeque<>();
    private final Thread[] workers;
    private boolean isShutDown;

    public ThreadPool(int size) {
        workers = new Thread[size];
        for (int index = 0; index < size; index++) {
            workers[index] = new Thread(this::work);
            workers[index].start();
        }
    }

    public synchronized boolean submit(Runnable task) {
        if (isShutDown) return false;
        queue.add(task);
        notify();
        return true;
    }

    public synchronized void shutdown() {
        isShutDown = true;
        notify();
    }

    public void awaitTermination() throws InterruptedException {
        for (Thread worker : workers) worker.join();
    }

    private void work() {
        for (Runnable task = take(); task != null; task = take()) {
            try {
                task.run();
            } catch (RuntimeException dropped) {
                // The worker outlives a task that fails.
            }
        }
    }

    /** Null once no task will ever come. */
    private synchronized Runnable take() {
        try {
            while (queue.isEmpty() && !isShutDown) wait();
        } catch (InterruptedException interruption) {
            return null;
        }
        return queue.poll();
    }
}
