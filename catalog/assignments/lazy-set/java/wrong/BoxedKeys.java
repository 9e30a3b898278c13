// fails: Right at full size
// why: == compares Integers as references, and equal ones are the same object only from -128 to 127.
public class BoxedKeys {
    private static final class Node {
        final Integer key;
        volatile Node next;
        volatile boolean removed;

        Node(Integer key, Node next) {
            this.key = key;
            this.next = next;
        }
    }

    private record Window(Node pred, Node curr) {}

    private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

    public boolean add(Integer key) {
        while (true) {
            Window window = find(key);
            Node pred = window.pred(), curr = window.curr();
            synchronized (pred) {
                synchronized (curr) {
                    if (!areAdjacent(pred, curr)) continue;
                    if (curr.key == key) return false;
                    pred.next = new Node(key, curr);
                    return true;
                }
            }
        }
    }

    public boolean remove(Integer key) {
        while (true) {
            Window window = find(key);
            Node pred = window.pred(), curr = window.curr();
            synchronized (pred) {
                synchronized (curr) {
                    if (!areAdjacent(pred, curr)) continue;
                    if (curr.key != key) return false;
                    curr.removed = true;
                    pred.next = curr.next;
                    return true;
                }
            }
        }
    }

    public boolean has(Integer key) {
        Node curr = find(key).curr();
        return curr.key == key && !curr.removed;
    }

    private Window find(Integer key) {
        Node pred = head;
        Node curr = pred.next;
        while (curr.key < key) {
            pred = curr;
            curr = curr.next;
        }
        return new Window(pred, curr);
    }

    private static boolean areAdjacent(Node pred, Node curr) {
        return !pred.removed && !curr.removed && pred.next == curr;
    }
}
