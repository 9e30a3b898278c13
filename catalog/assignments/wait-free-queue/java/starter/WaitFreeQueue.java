public class WaitFreeQueue {
    public void enqueue(int value) {
        // Get this call a place in the agreed order.
    }

    public Integer dequeue() {
        // Do the same, and return the result that the order gives it.
        return null;
    }
}
