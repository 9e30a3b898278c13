import java.util.concurrent.atomic.AtomicReference;

/** Thread 0 takes the only node out of the source while a reader tries to protect it. */
public class EmptiedSource {
    public static void main(String[] args) throws InterruptedException {
        HazardPointers hazards = new HazardPointers(2, 1);
        Node node = new Node(0);
        AtomicReference<Node> current = new AtomicReference<>(node);
        Node[] found = {null};
        Thread reader = new Thread(() -> found[0] = hazards.protect(0, () -> current.get()));
        reader.start();
        current.set(null);
        hazards.retire(node);
        reader.join();
        hazards.reclaim();
        if (found[0] != null) found[0].read();
        else assert node.isFreed()
            : "reclaim() kept a node that nobody protects: the reader's protect() had returned null";
    }
}
