// fails: No task waits while a worker is free
// fails: The workers share the load
// why: One worker runs all the tasks.
import java.util.ArrayDeque;
import java.util.Queue;

class ThreadPool {
    private final Queue<Runnable> queue = new ArrayDeque<>();
    private final Thread[] workers;
    private boolean isShutDown;

    public ThreadPool(int size) {
        workers = new Thread[1];
        for (int index = 0; index < workers.length; index++) {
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
        notifyAll();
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
