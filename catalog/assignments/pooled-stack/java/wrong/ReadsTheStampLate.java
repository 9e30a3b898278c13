// fails: Linearizable
// why: the stamp is read after the node and its successor, so it misses a node that left and came back in between.
import java.util.concurrent.atomic.AtomicStampedReference;

public class ReadsTheStampLate {
    private static final class Node {
        int value;
        volatile Node next;
    }

    private static final class NodeList {
        private final AtomicStampedReference<Node> head = new AtomicStampedReference<>(null, 0);

        void put(Node node) {
            while (true) {
                int[] stamp = new int[1];
                Node first = head.get(stamp);
                node.next = first;
                if (head.compareAndSet(first, node, stamp[0], stamp[0])) return;
            }
        }

        Node take() {
            while (true) {
                Node first = head.getReference();
                if (first == null) return null;
                Node second = first.next;
                int stamp = head.getStamp();
                if (head.compareAndSet(first, second, stamp, stamp + 1)) return first;
            }
        }
    }

    private final NodeList used = new NodeList();
    private final NodeList free = new NodeList();

    public ReadsTheStampLate(int capacity) {
        for (int made = 0; made < capacity; made++) free.put(new Node());
    }

    public void push(int value) {
        Node node = free.take();
        node.value = value;
        used.put(node);
    }

    public Integer pop() {
        Node node = used.take();
        if (node == null) return null;
        int value = node.value;
        free.put(node);
        return value;
    }
}
