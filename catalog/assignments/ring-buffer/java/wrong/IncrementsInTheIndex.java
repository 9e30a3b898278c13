// fails: Order with a producer and a consumer
// why: tail++ happens before the value is stored, so the consumer can read the slot too soon.
public class IncrementsInTheIndex {
    private final int[] slots;
    private volatile int head;
    private volatile int tail;

    public IncrementsInTheIndex(int capacity) {
        slots = new int[capacity];
    }

    public void put(int value) {
        while (tail - head == slots.length) Thread.onSpinWait();
        slots[tail++ % slots.length] = value;
    }

    public int take() {
        while (tail == head) Thread.onSpinWait();
        int value = slots[head % slots.length];
        head++;
        return value;
    }
}
