public class PooledStack {
    private static final class Node {
        int value;
        Node next;
    }

    private final Node[] nodes;

    public PooledStack(int capacity) {
        nodes = new Node[capacity];
        for (int index = 0; index < capacity; index++) nodes[index] = new Node();
        // Make all of them free, and the stack empty.
    }

    public void push(int value) {
        // Take a free node, and put it on top.
    }

    public Integer pop() {
        // Remove the top node, free it, and return its value.
        return null;
    }
}
