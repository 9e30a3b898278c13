import java.util.concurrent.atomic.AtomicReference;

public class Clh {
    private static final class Node {
        volatile boolean released;
    }

    private final AtomicReference<Node> tail = new AtomicReference<>();
    // Only the holder uses it, so it can be a plain field.
    private Node held;

    public void lock() {
        Node node = new Node();
        Node predecessor = tail.getAndSet(node);
        while (predecessor != null && !predecessor.released) Thread.onSpinWait();
        held = node;
    }

    public void unlock() {
        held.released = true;
    }
}
