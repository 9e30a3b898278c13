public class Future {
    public boolean complete(int value) {
        // Store the value, unless there is one already.
        return false;
    }

    public int get() throws InterruptedException {
        // Wait for the value.
        return 0;
    }

    public boolean isDone() {
        return false;
    }
}
