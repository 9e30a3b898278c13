import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

public class SleepingQueue {
    private static final class Node {
        volatile boolean released;
        volatile Thread successor;
    }

    private final AtomicReference<Node> tail = new AtomicReference<>();
    /** Only the holder uses it. */
    private Node held;

    public void lock() {
        Node node = new Node();
        Node predecessor = tail.getAndSet(node);
        if (predecessor != null) {
            // Each side writes its own field before it reads the other's, so at least one of them notices.
            predecessor.successor = Thread.currentThread();
            while (!predecessor.released) LockSupport.park();
        }
        held = node;
    }

    public void unlock() {
        Node node = held;
        node.released = true;
        Thread successor = node.successor;
        if (successor != null) LockSupport.unpark(successor);
    }
}
