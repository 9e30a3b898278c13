import java.util.concurrent.atomic.AtomicMarkableReference;

public class LockFreeSet {
    private static final class Node {
        final int key;
        final AtomicMarkableReference<Node> next;

        Node(int key, Node next) {
            this.key = key;
            this.next = new AtomicMarkableReference<>(next, false);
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
        // Look for the key.
        return false;
    }
}
