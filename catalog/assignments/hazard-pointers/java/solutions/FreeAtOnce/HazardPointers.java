import interleave.Threads;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;

/** Frees a node as it is retired if it can, and so keeps only nodes that it has seen in a slot. */
public class HazardPointers {
    private static class Slot {
        volatile Node node;
    }

    private final Slot[][] hazards;
    private final ThreadLocal<Queue<Node>> kept = ThreadLocal.withInitial(ArrayDeque::new);

    public HazardPointers(int threads, int slots) {
        hazards = new Slot[threads][slots];
        for (Slot[] row : hazards) {
            for (int slot = 0; slot < slots; slot++) row[slot] = new Slot();
        }
    }

    public Node protect(int slot, Supplier<Node> source) {
        Slot hazard = hazards[Threads.id()][slot];
        Node node = source.get();
        while (hazard.node != node) {
            hazard.node = node;
            node = source.get();
        }
        return node;
    }

    public void clear(int slot) {
        hazards[Threads.id()][slot].node = null;
    }

    public void retire(Node node) {
        freeOrKeep(node);
        if (kept.get().size() > hazards.length * hazards[0].length) reclaim();
    }

    public void reclaim() {
        for (int left = kept.get().size(); left > 0; left--) freeOrKeep(kept.get().remove());
    }

    private void freeOrKeep(Node node) {
        for (Slot[] row : hazards) {
            for (Slot hazard : row) {
                if (hazard.node != node) continue;
                kept.get().add(node);
                return;
            }
        }
        node.free();
    }
}
