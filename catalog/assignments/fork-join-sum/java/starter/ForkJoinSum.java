public class ForkJoinSum {
    public static long sum(Range range, int cutoff) throws InterruptedException {
        // Fork by starting a Thread, and join it.
        return 0;
    }
}
