/** Some numbers to add up. The tests make these. */
public interface Range {
    /** How many numbers it has. */
    int size();

    /** Its two halves. */
    Range[] split();

    /** Adds up its numbers in the calling thread. */
    long sum();
}
