// fails: Pieces are summed side by side
// fails: The span is logarithmic
// why: run() does the work in the calling thread. Only start() makes a new one.
class ForkJoinSum {
    public static long sum(Range range, int cutoff) throws InterruptedException {
        if (range.size() <= cutoff) return range.sum();
        Range[] halves = range.split();
        Half forked = new Half(halves[0], cutoff);
        forked.run();
        long own = sum(halves[1], cutoff);
        forked.join();
        return forked.result + own;
    }

    private static class Half extends Thread {
        private final Range range;
        private final int cutoff;
        long result;

        Half(Range range, int cutoff) {
            this.range = range;
            this.cutoff = cutoff;
        }

        @Override
        public void run() {
            try {
                result = sum(range, cutoff);
            } catch (InterruptedException interruption) {
                throw new IllegalStateException(interruption);
            }
        }
    }
}
