import java.util.concurrent.atomic.AtomicReference;

/** A thread retires a node that it has in each of its own slots, and then empties or reuses the slots one by one. */
public class OneThread {
    public static void main(String[] args) {
        int slots = Integer.parseInt(args[0]);
        HazardPointers hazards = new HazardPointers(1, slots);
        AtomicReference<Node> source = new AtomicReference<>();
        assert hazards.protect(0, source::get) == null : "protect() did not return null for an empty source";
        Node[] nodes = new Node[slots];
        for (int slot = 0; slot < slots; slot++) {
            nodes[slot] = new Node(slot);
            source.set(nodes[slot]);
            assert hazards.protect(slot, source::get) == nodes[slot] : "protect() did not return the node in the source";
            source.set(null);
            hazards.retire(nodes[slot]);
        }
        hazards.reclaim();
        for (int slot = 0; slot < slots; slot++) {
            nodes[slot].read();
            if (slot % 2 == 0) hazards.clear(slot);
            else hazards.protect(slot, source::get);
            hazards.reclaim();
            assert nodes[slot].isFreed() : "reclaim() kept a node that slot " + slot + " no longer protects";
        }
    }
}
