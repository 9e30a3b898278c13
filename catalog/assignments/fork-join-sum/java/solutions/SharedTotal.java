// Forks the right half, and nobody joins: each piece adds to one total, and the caller waits until all are in.
class ForkJoinSum {
    private final int cutoff;
    private int missing;
    private long total;

    private ForkJoinSum(int size, int cutoff) {
        this.missing = size;
        this.cutoff = cutoff;
    }

    public static long sum(Range range, int cutoff) throws InterruptedException {
        ForkJoinSum call = new ForkJoinSum(range.size(), cutoff);
        call.add(range);
        return call.awaitTotal();
    }

    private void add(Range piece) {
        while (piece.size() > cutoff) {
            Range[] halves = piece.split();
            new Thread(() -> add(halves[1])).start();
            piece = halves[0];
        }
        long part = piece.sum();
        synchronized (this) {
            total += part;
            missing -= piece.size();
            if (missing == 0) notify();
        }
    }

    private synchronized long awaitTotal() throws InterruptedException {
        while (missing > 0) wait();
        return total;
    }
}
