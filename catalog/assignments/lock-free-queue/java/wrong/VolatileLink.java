// fails: Linearizable
// why: two enqueuers can both see no successor, and the second write of the volatile link replaces the first.
import java.util.concurrent.atomic.AtomicReference;

public class VolatileLink {
    private static final class Node {
        final int value;
        volatile Node next;

        Node(int value) {
            this.value = value;
        }
    }

    private final AtomicReference<Node> head = new AtomicReference<>(new Node(0));
    private final AtomicReference<Node> tail = new AtomicReference<>(head.get());

    public void enqueue(int value) {
        Node node = new Node(value);
        while (true) {
            Node last = tail.get();
            Node next = last.next;
            if (next != null) {
                tail.compareAndSet(last, next);
            } else {
                last.next = node;
                tail.compareAndSet(last, node);
                return;
            }
        }
    }

    public Integer dequeue() {
        while (true) {
            Node first = head.get();
            Node last = tail.get();
            Node next = first.next;
            if (next == null) return null;
            if (first == last) tail.compareAndSet(last, next);
            else if (head.compareAndSet(first, next)) return next.value;
        }
    }
}
