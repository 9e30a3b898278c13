// Each caller sums a range of its own, whose pieces note what is done with them.
import interleave.Threads;

public class AddsUp {
    /** Part of the odd numbers -1, 1, 3, 5 and so on. */
    private static class Piece implements Range {
        private final int from, to, cutoff;
        private boolean isUsed;
        private Piece left, right;

        Piece(int from, int to, int cutoff) {
            this.from = from;
            this.to = to;
            this.cutoff = cutoff;
        }

        public int size() {
            return to - from;
        }

        public Range[] split() {
            assert size() > cutoff : "a range of size " + size() + " was split, although the cutoff is " + cutoff;
            use();
            int middle = (from + to) / 2;
            Piece first = new Piece(from, middle, cutoff), second = new Piece(middle, to, cutoff);
            left = first;
            right = second;
            return new Range[] {first, second};
        }

        public long sum() {
            assert size() <= cutoff
                : "a range of size " + size() + " was summed whole, although the cutoff is " + cutoff;
            use();
            return (long) size() * (to + from - 2);
        }

        /** Checks that no piece was left out, and gives the number of splits. */
        int review() {
            assert isUsed || size() == 0
                : "your sum() returned before it had split or summed a range of size " + size();
            return left == null ? 0 : 1 + left.review() + right.review();
        }

        private void use() {
            assert !isUsed : "the same range was split or summed twice";
            isUsed = true;
        }
    }

    public static void main(String[] args) throws Exception {
        int size = Integer.parseInt(args[0]), cutoff = Integer.parseInt(args[1]), callers = Integer.parseInt(args[2]);
        Thread[] others = new Thread[callers - 1];
        for (int index = 0; index < others.length; index++) {
            others[index] = new Thread(() -> addUp(size, cutoff));
            others[index].start();
        }
        int splits = callers * addUp(size, cutoff);
        for (Thread other : others) other.join();
        int started = countStartedThreads() - others.length;
        assert started <= splits
            : "more threads were started (" + started + ") than ranges were split (" + splits + ")";
    }

    /** Gives the number of splits. */
    private static int addUp(int size, int cutoff) {
        Piece range = new Piece(0, size, cutoff);
        long result;
        try {
            result = ForkJoinSum.sum(range, cutoff);
        } catch (RuntimeException unchecked) {
            throw unchecked;
        } catch (Exception cause) {
            throw new AssertionError("your sum() threw " + cause);
        }
        int splits = range.review();
        long expected = (long) size * (size - 2);
        assert result == expected : "your sum() returned " + result + ", but the numbers add up to " + expected;
        return splits;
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
