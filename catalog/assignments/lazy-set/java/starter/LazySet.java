import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LazySet {
    private static final class Node {
        final int key;
        final Lock lock = new ReentrantLock();
        volatile Node next;

        Node(int key, Node next) {
            this.key = key;
            this.next = next;
        }
    }

    private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

    public boolean add(int key) {
        // Link a new node in its place, unless the key is there.
        return false;
    }

    public boolean remove(int key) {
        // Take the key's node out, if there is one.
        return false;
    }

    public boolean has(int key) {
        // Look for the key, with no lock.
        return false;
    }
}
