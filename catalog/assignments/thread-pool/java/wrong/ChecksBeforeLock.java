// fails: A task is either run or refused
// why: The pool can shut down between the check and the add, and nobody runs the task.
import java.util.ArrayDeque;
import java.util.Queue;

class ThreadPool {
    private final Queue<Runnable> queue = new ArrayDeque<>();
    private final Thread[] workers;
    private volatile boolean isShutDown;

    public ThreadPool(int size) {
        workers = new Thread[size];
        for (int index = 0; index < size; index++) {
            workers[index] = new Thread(this::work);
            workers[index].start();
        }
    }

    public boolean submit(Runnable task) {
        if (isShutDown) return false;
        synchronized (this) {
            queue.add(task);
            notify();
        }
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
