// A split takes 2 ticks, and a sum 1 for each number.
import interleave.Threads;

public class TakesTime {
    private static final int CUTOFF = 8;

    /** A range of ones. */
    private record Piece(int size) implements Range {
        public Range[] split() {
            Threads.work(2);
            return new Range[] {new Piece(size / 2), new Piece(size - size / 2)};
        }

        public long sum() {
            Threads.work(size);
            return size;
        }
    }

    public static void main(String[] args) throws Exception {
        int size = Integer.parseInt(args[0]);
        long result = ForkJoinSum.sum(new Piece(size), CUTOFF);
        assert result == size : "your sum() returned " + result + ", but the numbers add up to " + size;
    }
}
