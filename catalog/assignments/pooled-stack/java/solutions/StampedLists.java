import java.util.concurrent.atomic.AtomicStampedReference;

public class StampedLists {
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
                int[] stamp = new int[1];
                Node first = head.get(stamp);
                if (first == null || head.compareAndSet(first, first.next, stamp[0], stamp[0] + 1)) return first;
            }
        }
    }

    private final NodeList used = new NodeList();
    private final NodeList free = new NodeList();

    public StampedLists(int capacity) {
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
