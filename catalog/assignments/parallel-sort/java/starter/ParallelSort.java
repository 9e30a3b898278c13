import java.util.function.IntBinaryOperator;

public class ParallelSort {
    public static int[] sort(int[] items, IntBinaryOperator compare) throws InterruptedException {
        // Fork with a RecursiveAction or a Thread, and join it.
        return items;
    }
}
