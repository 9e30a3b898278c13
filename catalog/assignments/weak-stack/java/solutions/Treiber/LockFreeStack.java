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
        Node<T> node = new Node<>(value);
        do {
            node.next = top.getOpaque();
        } while (!top.weakCompareAndSetRelease(node.next, node));
    }

    public T pop() {
        while (true) {
            Node<T> first = top.getAcquire();
            if (first == null) return null;
            // Every write to `top` is a read-modify-write, so this one passes on what the pushes before it released.
            if (top.weakCompareAndSetPlain(first, first.next)) return first.value;
        }
    }
}
