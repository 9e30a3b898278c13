// fails: The span is polylogarithmic
// why: The halves are sorted side by side, but one thread does the whole of each merge.
import java.util.Arrays;
import java.util.concurrent.RecursiveTask;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;

class ParallelSort {
    private static final int CUTOFF = 16;

    public static int[] sort(int[] items, IntBinaryOperator compare) {
        if (items.length <= 1) return items;
        int middle = items.length / 2;
        int[] left = Arrays.copyOf(items, middle), right = tail(items, middle);
        if (items.length <= CUTOFF) return mergeAlone(sort(left, compare), sort(right, compare), compare);
        RecursiveTask<int[]> forked = fork(() -> sort(left, compare));
        int[] own = sort(right, compare);
        return mergeAlone(forked.join(), own, compare);
    }

    private static int[] mergeAlone(int[] first, int[] second, IntBinaryOperator compare) {
        int[] merged = new int[first.length + second.length];
        for (int at = 0, i = 0, j = 0; at < merged.length; at++) {
            boolean takesFirst = j == second.length || i < first.length && compare.applyAsInt(first[i], second[j]) <= 0;
            merged[at] = takesFirst ? first[i++] : second[j++];
        }
        return merged;
    }

    private static int[] tail(int[] items, int from) {
        return Arrays.copyOfRange(items, from, items.length);
    }

    private static RecursiveTask<int[]> fork(Supplier<int[]> body) {
        RecursiveTask<int[]> task = new RecursiveTask<>() {
            @Override
            protected int[] compute() {
                return body.get();
            }
        };
        task.fork();
        return task;
    }
}
