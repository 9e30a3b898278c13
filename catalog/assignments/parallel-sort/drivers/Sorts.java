// Each caller sorts the numbers from 0 up, by keys that only its comparison knows. A comparison takes one tick.
import interleave.Threads;

public class Sorts {
    public static void main(String[] args) throws Exception {
        int size = Integer.parseInt(args[0]), seed = Integer.parseInt(args[2]), callers = Integer.parseInt(args[3]);
        String order = args[1];
        Thread[] others = new Thread[callers - 1];
        for (int index = 0; index < others.length; index++) {
            int ownSeed = seed + index + 1;
            others[index] = new Thread(() -> sortAndCheck(size, order, ownSeed));
            others[index].start();
        }
        sortAndCheck(size, order, seed);
        for (Thread other : others) other.join();
    }

    private static int[] keysFor(int size, String order, int seed) {
        int[] keys = new int[size];
        for (int item = 0, state = seed; item < size; item++) {
            state = (state * 75 + 74) % 65537;
            keys[item] = switch (order) {
                case "rising" -> item;
                case "falling" -> size - item;
                case "shuffled" -> state;
                case "ties" -> state % 5;
                default -> 0;
            };
        }
        return keys;
    }

    private static void sortAndCheck(int size, String order, int seed) {
        int[] keys = keysFor(size, order, seed), items = new int[size], result;
        for (int item = 0; item < size; item++) items[item] = item;
        try {
            result = ParallelSort.sort(items, (a, b) -> {
                assert a >= 0 && a < size : "compare was given " + a + ", which is not an item";
                assert b >= 0 && b < size : "compare was given " + b + ", which is not an item";
                Threads.work(1);
                return keys[a] - keys[b];
            });
        } catch (RuntimeException unchecked) {
            throw unchecked;
        } catch (Exception cause) {
            throw new AssertionError("your sort() threw " + cause);
        }

        assert result != null : "your sort() returned null";
        assert result.length == size : "your sort() was given " + size + " items, and returned " + result.length;
        boolean[] isSeen = new boolean[size];
        for (int index = 0, previous = 0; index < size; index++) {
            int item = result[index];
            assert item >= 0 && item < size : "the result has " + item + " at index " + index + ", which is not an item";
            assert !isSeen[item] : "the result has the item " + item + " twice";
            assert index == 0 || keys[previous] <= keys[item]
                : "the result has " + previous + " at index " + (index - 1) + ", but the next item, " + item + ", belongs before it";
            isSeen[item] = true;
            previous = item;
        }
    }
}
