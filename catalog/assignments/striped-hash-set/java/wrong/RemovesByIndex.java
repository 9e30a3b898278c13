// fails: Calls return on one thread
// why: List.remove(int) takes a position, not a value.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class RemovesByIndex {
    private final Lock[] locks;
    private final AtomicInteger size = new AtomicInteger(0);
    /** Read with any stripe held, and replaced with all of them held. */
    private List<List<Integer>> table;

    public RemovesByIndex(int stripes) {
        locks = new Lock[stripes];
        for (int stripe = 0; stripe < stripes; stripe++) locks[stripe] = new ReentrantLock();
        table = emptyTable(stripes);
    }

    public boolean add(int key) {
        boolean isTooFull;
        lockStripe(key);
        try {
            List<Integer> bucket = bucketOf(key);
            if (bucket.contains(key)) return false;
            bucket.add(key);
            isTooFull = size.incrementAndGet() > table.size();
        } finally {
            unlockStripe(key);
        }
        if (isTooFull) grow();
        return true;
    }

    public boolean remove(int key) {
        lockStripe(key);
        try {
            List<Integer> bucket = bucketOf(key);
            if (!bucket.contains(key)) return false;
            bucket.remove(key);
            size.decrementAndGet();
            return true;
        } finally {
            unlockStripe(key);
        }
    }

    public boolean has(int key) {
        lockStripe(key);
        try {
            return bucketOf(key).contains(key);
        } finally {
            unlockStripe(key);
        }
    }

    public int bucketCount() {
        lockStripe(0);
        try {
            return table.size();
        } finally {
            unlockStripe(0);
        }
    }

    public void lockStripe(int key) {
        locks[key % locks.length].lock();
    }

    public void unlockStripe(int key) {
        locks[key % locks.length].unlock();
    }

    private List<Integer> bucketOf(int key) {
        List<List<Integer>> buckets = table;
        return buckets.get(key % buckets.size());
    }

    private void grow() {
        for (Lock lock : locks) lock.lock();
        try {
            List<List<Integer>> old = table;
            if (size.get() <= old.size()) return;
            List<List<Integer>> doubled = emptyTable(2 * old.size());
            for (List<Integer> bucket : old) {
                for (Integer key : bucket) doubled.get(key % doubled.size()).add(key);
            }
            table = doubled;
        } finally {
            for (Lock lock : locks) lock.unlock();
        }
    }

    private static List<List<Integer>> emptyTable(int buckets) {
        List<List<Integer>> table = new ArrayList<>(buckets);
        for (int bucket = 0; bucket < buckets; bucket++) table.add(new ArrayList<>());
        return table;
    }
}
