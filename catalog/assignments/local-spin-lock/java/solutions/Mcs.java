import java.util.concurrent.atomic.AtomicReference;

public class Mcs {
    private static final class Node {
        volatile boolean waiting;
        volatile Node next;
    }

    private final AtomicReference<Node> tail = new AtomicReference<>();
    private final ThreadLocal<Node> mine = ThreadLocal.withInitial(Node::new);

    public void lock() {
        Node node = mine.get();
        Node predecessor = tail.getAndSet(node);
        if (predecessor == null) return;
        node.waiting = true;
        predecessor.next = node;
        while (node.waiting) Thread.onSpinWait();
    }

    public void unlock() {
        Node node = mine.get();
        Node successor = node.next;
        if (successor == null && tail.compareAndSet(node, null)) return;
        while (successor == null) successor = node.next;
        node.next = null;
        successor.waiting = false;
    }
}
