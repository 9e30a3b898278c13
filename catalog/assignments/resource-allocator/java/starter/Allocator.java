public class Allocator {
    public Allocator(int count) {}

    public void acquire(int[] resources) throws InterruptedException {
        // Wait until the caller holds all of these.
    }

    public void release(int[] resources) {
        // Give them back.
    }
}
