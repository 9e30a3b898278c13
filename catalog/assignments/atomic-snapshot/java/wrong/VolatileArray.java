// fails: No data races
// why: only the reference to the array is volatile, so a scan reads a plain element while its owner replaces it.
import interleave.Threads;

public class VolatileArray {
    /** A value, and what its update scanned first. A slot that holds the very same entry has not been written. */
    private record Entry(int value, int[] view) {}

    private volatile Entry[] slots;

    public VolatileArray(int threads) {
        slots = new Entry[threads];
        for (int slot = 0; slot < threads; slot++) slots[slot] = new Entry(0, null);
    }

    public void update(int value) {
        slots[Threads.id()] = new Entry(value, scan());
    }

    public int[] scan() {
        boolean[] hasMoved = new boolean[slots.length];
        Entry[] before = collect();
        while (true) {
            Entry[] after = collect();
            int mover = 0;
            while (mover < after.length && after[mover] == before[mover]) mover++;
            if (mover == after.length) return valuesOf(after);
            if (hasMoved[mover]) return after[mover].view();
            hasMoved[mover] = true;
            before = after;
        }
    }

    private Entry[] collect() {
        Entry[] entries = new Entry[slots.length];
        for (int slot = 0; slot < entries.length; slot++) entries[slot] = slots[slot];
        return entries;
    }

    private static int[] valuesOf(Entry[] entries) {
        int[] values = new int[entries.length];
        for (int slot = 0; slot < values.length; slot++) values[slot] = entries[slot].value();
        return values;
    }
}
