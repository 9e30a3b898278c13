import java.util.concurrent.atomic.AtomicReference;

public class LockFreeStack<T> {
    private static final class Node<T> {
        final T value;
        Node<T> next;

        Node(T value) {
            this.value = value;
        }
    }

    private final AtomicReference<Node<T>> top = new AtomicReference<>();

    public void push(T value) {
        // Put a new node on top.
    }

    public T pop() {
        // Remove the top node, and return its value.
        return null;
    }
}
