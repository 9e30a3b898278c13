// fails: No hang at full size
// why: Integer.MAX_VALUE minus a negative key overflows, so the search walks off the list's end.
public class ComparesBySubtracting {
    private static final class Node {
        final int key;
        volatile Node next;
        volatile boolean removed;

        Node(int key, Node next) {
            this.key = key;
            this.next = next;
        }
    }

    private record Window(Node pred, Node curr) {}

    private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

    public boolean add(int key) {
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

    public boolean remove(int key) {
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

    public boolean has(int key) {
        Node curr = find(key).curr();
        return curr.key == key && !curr.removed;
    }

    private Window find(int key) {
        Node pred = head;
        Node curr = pred.next;
        while (curr.key - key < 0) {
            pred = curr;
            curr = curr.next;
        }
        return new Window(pred, curr);
    }

    private static boolean areAdjacent(Node pred, Node curr) {
        return !pred.removed && !curr.removed && pred.next == curr;
    }
}
