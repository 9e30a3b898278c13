import java.util.function.Function;

public class TransactionalMemory {
    public TransactionalMemory(int size) {}

    public <T> T atomically(Function<Transaction, T> body) throws InterruptedException {
        // Run the body, and commit its writes if what it read still holds. Otherwise run it again.
        return body.apply(new Transaction() {
            public int read(int cell) {
                return 0;
            }

            public void write(int cell, int value) {}

            public void retry() {
                throw new UnsupportedOperationException("retry() is not written yet");
            }
        });
    }
}
