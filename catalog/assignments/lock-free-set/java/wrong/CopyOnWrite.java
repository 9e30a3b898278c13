// fails: Distant keys do not interfere
// why: every change replaces the one array, so any two changes race.
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;

public class CopyOnWrite {
    private final AtomicReference<int[]> keys = new AtomicReference<>(new int[0]);

    public boolean add(int key) {
        while (true) {
            int[] old = keys.get();
            if (indexOf(old, key) >= 0) return false;
            int[] copy = Arrays.copyOf(old, old.length + 1);
            copy[old.length] = key;
            if (keys.compareAndSet(old, copy)) return true;
        }
    }

    public boolean remove(int key) {
        while (true) {
            int[] old = keys.get();
            int index = indexOf(old, key);
            if (index < 0) return false;
            int[] copy = Arrays.copyOf(old, old.length - 1);
            if (index < copy.length) copy[index] = old[copy.length];
            if (keys.compareAndSet(old, copy)) return true;
        }
    }

    public boolean has(int key) {
        return indexOf(keys.get(), key) >= 0;
    }

    private static int indexOf(int[] keys, int key) {
        for (int index = 0; index < keys.length; index++) if (keys[index] == key) return index;
        return -1;
    }
}
