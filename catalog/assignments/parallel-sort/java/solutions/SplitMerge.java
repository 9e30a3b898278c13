// Merge sort in the common fork-join pool. A merge is cut in two at the middle item of its longer run.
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
        return merge(forked.join(), own, compare);
    }

    private static int[] merge(int[] first, int[] second, IntBinaryOperator compare) {
        if (first.length < second.length) return merge(second, first, compare);
        if (first.length <= CUTOFF) return mergeAlone(first, second, compare);
        int middle = first.length / 2, cut = countBefore(first[middle], second, compare);
        RecursiveTask<int[]> forked = fork(() -> merge(Arrays.copyOf(first, middle), Arrays.copyOf(second, cut), compare));
        int[] own = merge(tail(first, middle), tail(second, cut), compare);
        int[] merged = Arrays.copyOf(forked.join(), first.length + second.length);
        System.arraycopy(own, 0, merged, middle + cut, own.length);
        return merged;
    }

    private static int countBefore(int item, int[] run, IntBinaryOperator compare) {
        int low = 0, high = run.length;
        while (low < high) {
            int middle = (low + high) / 2;
            if (compare.applyAsInt(run[middle], item) < 0) low = middle + 1;
            else high = middle;
        }
        return low;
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
