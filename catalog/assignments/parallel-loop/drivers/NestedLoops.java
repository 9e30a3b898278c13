// A loop over the rows of a table, each of whose iterations is a loop over the columns.
// Each row's first column waits for its second, so a deadlock here means that an inner loop did not run side by side.
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;

public class NestedLoops {
    public static void main(String[] args) {
        boolean isStatic = args[0].equals("static");
        int rows = Integer.parseInt(args[1]), columns = Integer.parseInt(args[2]), threads = Integer.parseInt(args[3]);
        int[] runs = new int[rows * columns];
        loop(isStatic, rows, threads, row -> {
            Semaphore secondColumnHasRun = new Semaphore(0);
            loop(isStatic, columns, threads, column -> {
                runs[row * columns + column]++;
                if (column == 0) secondColumnHasRun.acquireUninterruptibly();
                if (column == 1) secondColumnHasRun.release();
            });
        });
        for (int cell = 0; cell < runs.length; cell++)
            assert runs[cell] == 1
                : "in a loop inside a loop, row " + cell / columns + ", column " + cell % columns
                    + " ran " + runs[cell] + " times";
    }

    private static void loop(boolean isStatic, int count, int threads, IntConsumer body) {
        try {
            if (isStatic) ParallelLoop.forStatic(count, threads, 1, body);
            else ParallelLoop.forDynamic(count, threads, 1, body);
        } catch (RuntimeException unchecked) {
            throw unchecked;
        } catch (Exception cause) {
            throw new AssertionError("the loop threw " + cause);
        }
    }
}
