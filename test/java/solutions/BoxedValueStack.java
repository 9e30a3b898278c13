// assignment: lock-free-stack
// expect: less
// why: The int -999999, boxed in a constant, means that a node has no value.
import java.util.concurrent.atomic.AtomicReference;

public class BoxedValueStack {
    private record Node(Integer value, Node next) {}

    private static final Integer NOTHING = -999_999;
    private final AtomicReference<Node> top = new AtomicReference<>(new Node(NOTHING, null));

    public void push(Integer value) {
        top.updateAndGet(next -> new Node(value, next));
    }

    public Integer pop() {
        Node old = top.getAndUpdate(node -> NOTHING.equals(node.value) ? node : node.next);
        return NOTHING.equals(old.value) ? null : old.value;
    }
}
