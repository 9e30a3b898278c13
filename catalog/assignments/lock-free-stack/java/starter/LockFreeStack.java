import java.util.concurrent.atomic.AtomicReference;

public class LockFreeStack {
    private static final class Node {
        final int value;
        Node next;

        Node(int value) {
            this.value = value;
        }
    }

    private final AtomicReference<Node> top = new AtomicReference<>();

    public void push(int value) {
        // Put a new node on top.
    }

    public Integer pop() {
        // Remove the top node, and return its value.
        return null;
    }
}
