public class Coroutine {
    public Coroutine(Body body) {}

    public int resume(int value) throws InterruptedException {
        // Let the body run, and wait until it suspends or ends.
        return 0;
    }

    public void close() throws InterruptedException {
        // Make a suspended body unwind, and wait until it has.
    }

    public boolean isDone() {
        return false;
    }
}
