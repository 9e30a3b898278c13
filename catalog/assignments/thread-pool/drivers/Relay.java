// Each task submits the next, and the last shuts the pool down. Other threads await that from the start.
public class Relay {
    private final ThreadPool pool;
    private final int tasks;
    private boolean hasLastEnded;

    private Relay(int size, int tasks) {
        this.pool = new ThreadPool(size);
        this.tasks = tasks;
    }

    public static void main(String[] args) {
        Relay relay = new Relay(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
        int otherWaiters = Integer.parseInt(args[2]);
        for (int waiter = 0; waiter < otherWaiters; waiter++) new Thread(relay::awaitLast).start();
        relay.submit(0);
        relay.awaitLast();
    }

    private void submit(int task) {
        boolean isAccepted = pool.submit(() -> {
            if (task < tasks - 1) {
                submit(task + 1);
            } else {
                pool.shutdown();
                hasLastEnded = true;
            }
        });
        assert isAccepted : "submit() returned false, although the pool was not shut down";
    }

    private void awaitLast() {
        try {
            pool.awaitTermination();
        } catch (RuntimeException unchecked) {
            throw unchecked;
        } catch (Exception cause) {
            throw new AssertionError("awaitTermination() threw " + cause);
        }
        assert hasLastEnded : "awaitTermination() returned before the task that calls shutdown() had ended";
    }
}
