// fails: No seq_cst
// why: it is correct, but every access has the strongest ordering.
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
            node.next = top.get();
        } while (!top.compareAndSet(node.next, node));
    }

    public T pop() {
        while (true) {
            Node<T> first = top.get();
            if (first == null) return null;
            if (top.compareAndSet(first, first.next)) return first.value;
        }
    }
}
