import java.util.function.Supplier;

public class HazardPointers {
    public HazardPointers(int threads, int slots) {}

    public Node protect(int slot, Supplier<Node> source) {
        // Make sure that nobody frees the node that you return.
        return source.get();
    }

    public void clear(int slot) {
        // The caller has finished with the node in this slot.
    }

    public void retire(Node node) {
        // Remember the node, and free some if there are too many.
    }

    public void reclaim() {
        // Free each node that the caller has retired, unless it is protected.
    }
}
