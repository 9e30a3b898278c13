import java.util.concurrent.atomic.AtomicReference;

public class Treiber {
    private static final class Node {
        final int value;
        Node next;

        Node(int value) {
            this.value = value;
        }
    }

    private final AtomicReference<Node> top = new AtomicReference<>();

    public void push(int value) {
        Node node = new Node(value);
        do {
            node.next = top.get();
        } while (!top.compareAndSet(node.next, node));
    }

    public Integer pop() {
        while (true) {
            Node first = top.get();
            if (first == null) return null;
            if (top.compareAndSet(first, first.next)) return first.value;
        }
    }
}
