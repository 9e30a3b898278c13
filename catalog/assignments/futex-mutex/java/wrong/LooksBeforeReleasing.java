// fails: No lost wake-up, two threads
// why: a successor that arrives between the look and the release parks, and nobody unparks it.
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

public class LooksBeforeReleasing {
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
            predecessor.successor = Thread.currentThread();
            while (!predecessor.released) LockSupport.park();
        }
        held = node;
    }

    public void unlock() {
        Node node = held;
        Thread successor = node.successor;
        node.released = true;
        if (successor != null) LockSupport.unpark(successor);
    }
}
