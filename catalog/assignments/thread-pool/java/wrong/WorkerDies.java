// fails: Workers outlive tasks that throw
// why: Nothing catches what a task throws.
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
        notifyAll();
    }

    public void awaitTermination() throws InterruptedException {
        for (Thread worker : workers) worker.join();
    }

    private void work() {
        for (Runnable task = take(); task != null; task = take()) task.run();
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
