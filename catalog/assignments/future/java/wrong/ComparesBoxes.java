// fails: The first value wins
// why: equal small Integers are one object, so a loser with the same value thinks that it has won.
public class ComparesBoxes {
    /** Null until the future is complete. */
    private Integer result;

    public synchronized boolean complete(Integer value) {
        if (result == null) result = value;
        notifyAll();
        return result == value;
    }

    public synchronized int get() throws InterruptedException {
        while (result == null) wait();
        return result;
    }

    public synchronized boolean isDone() {
        return result != null;
    }
}
