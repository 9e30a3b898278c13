// assignment: fair-lock
// expect: full
// why: An MCS lock on a field updater.
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
public class UpdaterMcsLock {
    static final class Node { volatile Node next; volatile boolean waiting = true; }
    private static final AtomicReferenceFieldUpdater<UpdaterMcsLock, Node> TAIL = AtomicReferenceFieldUpdater.newUpdater(UpdaterMcsLock.class, Node.class, "tail");
    private volatile Node tail;
    private Node holder;
    public void lock() {
        var node = new Node();
        var pred = TAIL.getAndSet(this, node);
        if (pred != null) { pred.next = node; while (node.waiting) Thread.onSpinWait(); }
        holder = node;
    }
    public void unlock() {
        var node = holder;
        if (node.next == null) { if (TAIL.compareAndSet(this, node, null)) return; while (node.next == null) {} }
        node.next.waiting = false;
    }
}
