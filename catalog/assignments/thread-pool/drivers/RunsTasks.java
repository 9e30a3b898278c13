// Gives tasks to one pool after another, and shuts each down.
import interleave.Threads;

public class RunsTasks {
    public static void main(String[] args) throws Exception {
        int size = Integer.parseInt(args[0]), tasks = Integer.parseInt(args[1]), pools = Integer.parseInt(args[2]);
        for (int made = 0; made < pools; made++) usePool(size, tasks);
        int started = countStartedThreads();
        assert started <= size * pools : started + " threads were started, but the most allowed is " + size * pools;
    }

    private static void usePool(int size, int tasks) throws Exception {
        ThreadPool pool = new ThreadPool(size);
        int[] runs = new int[tasks];
        Thread[] workers = new Thread[tasks];
        for (int number = 0; number < tasks; number++) {
            int task = number;
            boolean isAccepted = pool.submit(() -> {
                workers[task] = Thread.currentThread();
                runs[task]++;
            });
            assert isAccepted : "submit() returned false, although the pool was not shut down";
        }
        pool.shutdown();
        pool.awaitTermination();
        for (int task = 0; task < tasks; task++) {
            assert runs[task] > 0 : "awaitTermination() returned, but task " + task + " had not run";
            assert runs[task] == 1 : "task " + task + " ran more than once";
            assert workers[task] != Thread.currentThread()
                : "a task ran in the thread that submitted it, and not in a worker";
        }
        // The program would end without a worker that is a daemon, but the worker must end too.
        for (Thread worker : workers) if (worker.isDaemon()) worker.join();
    }

    /** Ids count up as threads start, so the id of one more tells how many there were. */
    private static int countStartedThreads() throws InterruptedException {
        int[] id = new int[1];
        Thread probe = new Thread(() -> id[0] = Threads.id());
        probe.start();
        probe.join();
        return id[0] - 1;
    }
}
