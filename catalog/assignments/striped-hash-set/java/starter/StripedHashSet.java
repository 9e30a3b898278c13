import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class StripedHashSet {
    private final Lock[] locks;
    private List<List<Integer>> table;

    public StripedHashSet(int stripes) {
        locks = new Lock[stripes];
        for (int stripe = 0; stripe < stripes; stripe++) locks[stripe] = new ReentrantLock();
        table = emptyTable(stripes);
    }

    public boolean add(int key) {
        // Put the key in its bucket, and double the table if it is now too full.
        return false;
    }

    public boolean remove(int key) {
        // Take the key out of its bucket.
        return false;
    }

    public boolean has(int key) {
        // Look in the key's bucket.
        return false;
    }

    public int bucketCount() {
        // Return the size of the table, which another thread may be replacing.
        return 0;
    }

    public void lockStripe(int key) {
        locks[key % locks.length].lock();
    }

    public void unlockStripe(int key) {
        locks[key % locks.length].unlock();
    }

    private static List<List<Integer>> emptyTable(int buckets) {
        List<List<Integer>> table = new ArrayList<>(buckets);
        for (int bucket = 0; bucket < buckets; bucket++) table.add(new ArrayList<>());
        return table;
    }
}
