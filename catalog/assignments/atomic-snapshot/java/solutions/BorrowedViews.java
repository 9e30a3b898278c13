import interleave.Threads;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class BorrowedViews {
    /** A value, and what its update scanned first. A slot that holds the very same entry has not been written. */
    private record Entry(int value, int[] view) {}

    private final AtomicReferenceArray<Entry> slots;

    public BorrowedViews(int threads) {
        slots = new AtomicReferenceArray<>(threads);
        for (int slot = 0; slot < threads; slot++) slots.set(slot, new Entry(0, null));
    }

    public void update(int value) {
        slots.set(Threads.id(), new Entry(value, scan()));
    }

    public int[] scan() {
        boolean[] hasMoved = new boolean[slots.length()];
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
        Entry[] entries = new Entry[slots.length()];
        for (int slot = 0; slot < entries.length; slot++) entries[slot] = slots.get(slot);
        return entries;
    }

    private static int[] valuesOf(Entry[] entries) {
        int[] values = new int[entries.length];
        for (int slot = 0; slot < values.length; slot++) values[slot] = entries[slot].value();
        return values;
    }
}
