// fails: A call costs the same at any length
// why: with no tail, enqueue walks the whole list.
import java.util.concurrent.atomic.AtomicReference;

public class NoTail {
    private static final class Node {
        final int value;
        final AtomicReference<Node> next = new AtomicReference<>();

        Node(int value) {
            this.value = value;
        }
    }

    private final AtomicReference<Node> head = new AtomicReference<>(new Node(0));

    public void enqueue(int value) {
        Node node = new Node(value);
        Node last = head.get();
        while (!last.next.compareAndSet(null, node)) last = last.next.get();
    }

    public Integer dequeue() {
        while (true) {
            Node first = head.get();
            Node next = first.next.get();
            if (next == null) return null;
            if (head.compareAndSet(first, next)) return next.value;
        }
    }
}
