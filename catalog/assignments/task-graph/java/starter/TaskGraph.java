import java.util.function.IntConsumer;

public class TaskGraph {
    public static void runGraph(int workers, int[][] needs, IntConsumer run) throws InterruptedException {
        // Start workers, and have them run each task once it is ready.
    }
}
