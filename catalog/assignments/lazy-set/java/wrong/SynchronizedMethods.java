// fails: Distant keys do not interfere
// why: add and remove both lock the whole set.
public class SynchronizedMethods {
    private static final class Node {
        final int key;
        volatile Node next;
        volatile boolean removed;

        Node(int key, Node next) {
            this.key = key;
            this.next = next;
        }
    }

    private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

    public synchronized boolean add(int key) {
        Node pred = before(key);
        if (pred.next.key == key) return false;
        pred.next = new Node(key, pred.next);
        return true;
    }

    public synchronized boolean remove(int key) {
        Node pred = before(key), curr = pred.next;
        if (curr.key != key) return false;
        curr.removed = true;
        pred.next = curr.next;
        return true;
    }

    public boolean has(int key) {
        Node curr = head;
        while (curr.key < key) curr = curr.next;
        return curr.key == key && !curr.removed;
    }

    private Node before(int key) {
        Node pred = head;
        while (pred.next.key < key) pred = pred.next;
        return pred;
    }
}
