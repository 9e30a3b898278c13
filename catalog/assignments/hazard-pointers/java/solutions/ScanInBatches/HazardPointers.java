import interleave.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/** Michael's scheme: a thread looks at the slots only when it has so much garbage that half of it must be free to go. */
public class HazardPointers {
    private final int slots;
    private final AtomicReferenceArray<Node> hazards;
    private final ThreadLocal<List<Node>> retired = ThreadLocal.withInitial(ArrayList::new);

    public HazardPointers(int threads, int slots) {
        this.slots = slots;
        hazards = new AtomicReferenceArray<>(threads * slots);
    }

    public Node protect(int slot, Supplier<Node> source) {
        while (true) {
            Node node = source.get();
            hazards.set(Threads.id() * slots + slot, node);
            if (source.get() == node) return node;
        }
    }

    public void clear(int slot) {
        hazards.set(Threads.id() * slots + slot, null);
    }

    public void retire(Node node) {
        retired.get().add(node);
        if (retired.get().size() > 2 * hazards.length()) reclaim();
    }

    public void reclaim() {
        List<Node> inUse = new ArrayList<>();
        for (int index = 0; index < hazards.length(); index++) inUse.add(hazards.get(index));
        List<Node> kept = new ArrayList<>();
        for (Node node : retired.get()) {
            if (inUse.contains(node)) kept.add(node);
            else node.free();
        }
        retired.set(kept);
    }
}
