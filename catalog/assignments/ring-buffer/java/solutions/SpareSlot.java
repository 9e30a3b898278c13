public class SpareSlot {
    private final int[] slots;
    private volatile int head;
    private volatile int tail;

    public SpareSlot(int capacity) {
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
