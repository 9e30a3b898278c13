// fails: Lock-free
// why: an enqueuer that stops between linking its node and moving the tail stops everyone else.
import java.util.concurrent.atomic.AtomicReference;

public class NoHelping {
    private static final class Node {
        final int value;
        final AtomicReference<Node> next = new AtomicReference<>();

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
            if (last.next.compareAndSet(null, node)) {
                tail.compareAndSet(last, node);
                return;
            }
        }
    }

    public Integer dequeue() {
        while (true) {
            Node first = head.get();
            Node last = tail.get();
            Node next = first.next.get();
            if (next == null) return null;
            if (first == last) tail.compareAndSet(last, next);
            else if (head.compareAndSet(first, next)) return next.value;
        }
    }
}
