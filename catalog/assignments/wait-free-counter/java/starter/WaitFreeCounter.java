public class WaitFreeCounter {
    public void increment() {
        // Add one.
    }

    public int get() {
        // Return the count.
        return 0;
    }
}
