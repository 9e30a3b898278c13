// fails: The span is at most linear
// why: Thread.run() does the work in the calling thread.
import java.util.function.IntBinaryOperator;

class ParallelSort {
    private static final int BLOCK = 32;

    public static int[] sort(int[] items, IntBinaryOperator compare) throws InterruptedException {
        int[] from = items.clone(), to = items.clone();
        for (int width = 1; width < items.length; width *= 2) {
            Round round = new Round(from, to, width, compare);
            Thread[] threads = new Thread[(items.length + BLOCK - 1) / BLOCK];
            for (int block = 0; block < threads.length; block++) {
                int start = block * BLOCK;
                threads[block] = new Thread(() -> round.fill(start, Math.min(start + BLOCK, items.length)));
                threads[block].run();
            }
            for (Thread thread : threads) thread.join();
            from = round.to;
            to = round.from;
        }
        return from;
    }

    /** Merges runs of `width` items in pairs. */
    private record Round(int[] from, int[] to, int width, IntBinaryOperator compare) {
        void fill(int start, int end) {
            for (int at = start; at < end; ) {
                int low = at - at % (2 * width);
                int middle = Math.min(low + width, from.length), high = Math.min(middle + width, from.length);
                // Of the items before `at`, those up to `i` are from the first run, and those up to `j` from the second.
                int i = Math.max(low, at - (high - middle)), most = Math.min(at, middle);
                while (i < most) {
                    int guess = (i + most) / 2;
                    if (isInOrder(guess, middle + at - guess - 1)) i = guess + 1;
                    else most = guess;
                }
                for (int j = middle + at - i; at < Math.min(end, high); at++)
                    to[at] = j == high || i < middle && isInOrder(i, j) ? from[i++] : from[j++];
            }
        }

        private boolean isInOrder(int i, int j) {
            return compare.applyAsInt(from[i], from[j]) <= 0;
        }
    }
}
