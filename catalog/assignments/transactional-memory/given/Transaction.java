/** What a body uses to reach the cells. Each method may throw, to abandon this run of the body. */
public interface Transaction {
    int read(int cell);

    void write(int cell, int value);

    /** Never returns. The body runs again when a cell that it has read has changed. */
    void retry();
}
