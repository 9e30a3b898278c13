// fails: No data races
// why: neither index is volatile, and each thread spins on the one that the other writes.
public class PlainIndices {
    private final int[] slots;
    private int head;
    private int tail;

    public PlainIndices(int capacity) {
        // One slot always stays empty, so that a full ring differs from an empty one.
        slots = new int[capacity + 1];
    }

    public void put(int value) {
        int slot = tail;
        int next = (slot + 1) % slots.length;
        while (next == head) Thread.onSpinWait();
        slots[slot] = value;
        tail = next;
    }

    public int take() {
        int slot = head;
        while (slot == tail) Thread.onSpinWait();
        int value = slots[slot];
        head = (slot + 1) % slots.length;
        return value;
    }
}
