// fails: Linearizable
// why: volatile does not make a read and a write one step, so a push is lost or two pops return one value.
public class VolatileTop {
    private static final class Node {
        final int value;
        Node next;

        Node(int value) {
            this.value = value;
        }
    }

    private volatile Node top;

    public void push(int value) {
        Node node = new Node(value);
        node.next = top;
        top = node;
    }

    public Integer pop() {
        Node first = top;
        if (first == null) return null;
        top = first.next;
        return first.value;
    }
}
