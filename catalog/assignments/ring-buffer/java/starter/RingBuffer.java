public class RingBuffer {
    private final int[] slots;

    public RingBuffer(int capacity) {
        slots = new int[capacity];
    }

    public void put(int value) {
        // Wait for room, and add the value.
    }

    public int take() {
        // Wait for a value, and remove the oldest.
        return 0;
    }
}
