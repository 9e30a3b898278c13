import java.util.concurrent.atomic.AtomicMarkableReference;

public class HarrisMichael {
    private static final class Node {
        final int key;
        /** Marked once this node is removed. */
        final AtomicMarkableReference<Node> next;

        Node(int key, Node next) {
            this.key = key;
            this.next = new AtomicMarkableReference<>(next, false);
        }
    }

    private record Window(Node pred, Node curr) {}

    private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

    public boolean add(int key) {
        while (true) {
            Window window = find(key);
            Node pred = window.pred(), curr = window.curr();
            if (curr.key == key) return false;
            if (pred.next.compareAndSet(curr, new Node(key, curr), false, false)) return true;
        }
    }

    public boolean remove(int key) {
        while (true) {
            Window window = find(key);
            Node pred = window.pred(), curr = window.curr();
            if (curr.key != key) return false;
            Node succ = curr.next.getReference();
            if (curr.next.compareAndSet(succ, succ, false, true)) {
                pred.next.compareAndSet(curr, succ, false, false);
                return true;
            }
        }
    }

    public boolean has(int key) {
        Node curr = head;
        while (curr.key < key) curr = curr.next.getReference();
        return curr.key == key && !curr.next.isMarked();
    }

    /** Finds the nodes on either side of the key, unlinking marked nodes on the way. */
    private Window find(int key) {
        boolean[] marked = new boolean[1];
        restart:
        while (true) {
            Node pred = head;
            Node curr = pred.next.getReference();
            while (true) {
                Node succ = curr.next.get(marked);
                if (marked[0]) {
                    if (!pred.next.compareAndSet(curr, succ, false, false)) continue restart;
                } else if (curr.key >= key) {
                    return new Window(pred, curr);
                } else {
                    pred = curr;
                }
                curr = succ;
            }
        }
    }
}
