// fails: Linearizable on weak memory
// why: a thread can reach the node without seeing its fields.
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
        } while (!top.weakCompareAndSetPlain(node.next, node));
    }

    public T pop() {
        while (true) {
            Node<T> first = top.getAcquire();
            if (first == null) return null;
            if (top.weakCompareAndSetPlain(first, first.next)) return first.value;
        }
    }
}
