// assignment: lock-free-stack
// expect: less
// why: The function of updateAndGet may run twice, and keeps a stale result.
import java.util.concurrent.atomic.*;
public class SideEffectStack {
    record Node(int v, Node next) {}
    private final AtomicReference<Node> top = new AtomicReference<>();
    public void push(int v) { top.updateAndGet(t -> new Node(v, t)); }
    public Integer pop() { Integer[] out = { null }; top.updateAndGet(t -> { if (t == null) return null; out[0] = t.v(); return t.next(); }); return out[0]; }
}
