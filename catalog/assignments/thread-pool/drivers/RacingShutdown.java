// Clients submit tasks while the main thread shuts the pool down. Either may win, but the answer must be true.
import interleave.Threads;

public class RacingShutdown {
    public static void main(String[] args) throws Exception {
        int size = Integer.parseInt(args[0]), clients = Integer.parseInt(args[1]);
        int tasksEach = Integer.parseInt(args[2]);
        ThreadPool pool = new ThreadPool(size);
        int[] runs = new int[clients * tasksEach];
        boolean[] isAccepted = new boolean[runs.length];
        Thread[] threads = new Thread[clients];
        for (int client = 0; client < clients; client++) {
            int first = client * tasksEach;
            threads[client] = new Thread(() -> {
                for (int number = first; number < first + tasksEach; number++) {
                    int task = number;
                    isAccepted[task] = pool.submit(() -> runs[task]++);
                }
            });
            threads[client].start();
        }

        pool.shutdown();
        pool.awaitTermination();
        int[] runsByThen = runs.clone();
        for (Thread thread : threads) thread.join();
        for (int task = 0; task < runs.length; task++) {
            if (isAccepted[task])
                assert runsByThen[task] > 0
                    : "task " + task + " was accepted, but had not run when awaitTermination() returned";
            else assert runs[task] == 0 : "task " + task + " ran, although submit() returned false";
            assert runs[task] <= 1 : "task " + task + " ran more than once";
        }
        int started = countStartedThreads() - clients;
        assert started <= size : "the pool started " + started + " threads, but its size is " + size;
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
