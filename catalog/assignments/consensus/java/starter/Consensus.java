public class Consensus {
    public Consensus(int threads) {}

    public int decide(int value) {
        // Return the one value that all the threads agree on.
        return value;
    }
}
