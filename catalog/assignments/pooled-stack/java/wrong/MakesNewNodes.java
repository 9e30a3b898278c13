// fails: Nodes are reused
// why: it leaves reuse to the garbage collector, and makes a node for each push.
import java.util.concurrent.atomic.AtomicReference;

public class MakesNewNodes {
    private static final class Node {
        final int value;
        Node next;

        Node(int value) {
            this.value = value;
        }
    }

    private final AtomicReference<Node> top = new AtomicReference<>();

    public void push(int value) {
        Node node = new Node(value);
        do {
            node.next = top.get();
        } while (!top.compareAndSet(node.next, node));
    }

    public Integer pop() {
        Node first = top.getAndUpdate(node -> node == null ? null : node.next);
        return first == null ? null : first.value;
    }
}
