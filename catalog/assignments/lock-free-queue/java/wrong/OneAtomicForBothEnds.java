// fails: A queue on one thread
// why: head and tail are the same AtomicReference, so moving the tail moves the head past the new value.
import java.util.concurrent.atomic.AtomicReference;

public class OneAtomicForBothEnds {
    private static final class Node {
        final int value;
        final AtomicReference<Node> next = new AtomicReference<>();

        Node(int value) {
            this.value = value;
        }
    }

    private final AtomicReference<Node> head = new AtomicReference<>(new Node(0));
    private final AtomicReference<Node> tail = head;

    public void enqueue(int value) {
        Node node = new Node(value);
        while (true) {
            Node last = tail.get();
            Node next = last.next.get();
            if (next != null) {
                tail.compareAndSet(last, next);
            } else if (last.next.compareAndSet(null, node)) {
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
