import java.util.concurrent.atomic.AtomicReference;

public class LockFreeQueue {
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
        // Link a new node after the last one.
    }

    public Integer dequeue() {
        // Remove the oldest value, and return it.
        return null;
    }
}
