import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

/** Every other thread fills its slots and stops, while thread 0 retires those nodes and many more. */
public class SlowReaders {
    public static void main(String[] args) throws InterruptedException {
        int threads = Integer.parseInt(args[0]);
        int slots = Integer.parseInt(args[1]);
        HazardPointers hazards = new HazardPointers(threads, slots);
        Node[] nodes = new Node[Integer.parseInt(args[2])];
        for (int value = 0; value < nodes.length; value++) nodes[value] = new Node(value);
        Semaphore stopped = new Semaphore(0);
        Thread[] readers = new Thread[threads - 1];
        Semaphore[] resumes = new Semaphore[readers.length];
        for (int reader = 0; reader < readers.length; reader++) {
            int first = reader * slots;
            Semaphore resume = resumes[reader] = new Semaphore(0);
            readers[reader] = new Thread(() -> {
                for (int slot = 0; slot < slots; slot++) {
                    Node node = nodes[first + slot];
                    hazards.protect(slot, () -> node);
                }
                stopped.release();
                resume.acquireUninterruptibly();
                for (int slot = 0; slot < slots; slot++) {
                    nodes[first + slot].read();
                    hazards.clear(slot);
                }
            });
            readers[reader].start();
            stopped.acquire();
        }

        int limit = 2 * threads * slots;
        List<Node> garbage = new ArrayList<>();
        for (Node node : nodes) {
            hazards.retire(node);
            garbage.add(node);
            if (garbage.size() > limit) garbage.removeIf(Node::isFreed);
            assert garbage.size() <= limit
                : "retire() left " + garbage.size() + " nodes unfreed, and at most " + limit + " may be";
        }
        hazards.reclaim();
        for (int value = readers.length * slots; value < nodes.length; value++) {
            assert nodes[value].isFreed() : "reclaim() kept a node that no thread has ever protected";
        }

        for (int reader = 0; reader < readers.length; reader++) {
            resumes[reader].release();
            readers[reader].join();
        }
        hazards.reclaim();
        for (Node node : garbage) assert node.isFreed() : "reclaim() kept a node although every slot is empty";
    }
}
