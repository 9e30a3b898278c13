// Starts a worker with each of the first tasks, and runs the newest task first.
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;

class ThreadPool {
    private final int size;
    private final Deque<Runnable> stack = new ArrayDeque<>();
    /** A permit for each task, and after the shutdown one more for each worker, which then finds no task. */
    private final Semaphore turns = new Semaphore(0);
    private int workers;
    private boolean isShutDown;

    public ThreadPool(int size) {
        this.size = size;
    }

    public synchronized boolean submit(Runnable task) {
        if (isShutDown) return false;
        stack.push(task);
        turns.release();
        if (workers < size) {
            workers++;
            new Worker().start();
        }
        return true;
    }

    public synchronized void shutdown() {
        isShutDown = true;
        turns.release(workers);
        notifyAll();
    }

    public synchronized void awaitTermination() throws InterruptedException {
        while (!isShutDown || workers > 0) wait();
    }

    /** Null if the worker is to end. */
    private Runnable take() {
        turns.acquireUninterruptibly();
        synchronized (this) {
            Runnable task = stack.poll();
            if (task == null && --workers == 0) notifyAll();
            return task;
        }
    }

    private class Worker extends Thread {
        @Override
        public void run() {
            for (Runnable task = take(); task != null; task = take()) {
                try {
                    task.run();
                } catch (RuntimeException dropped) {
                    // The worker outlives a task that fails.
                }
            }
        }
    }
}
