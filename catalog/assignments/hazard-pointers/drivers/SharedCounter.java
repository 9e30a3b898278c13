import java.util.concurrent.atomic.AtomicReference;

/** A lock-free counter whose value is a node. Every thread reads it, replaces it and retires the old one. */
public class SharedCounter {
    public static void main(String[] args) throws InterruptedException {
        int threads = Integer.parseInt(args[0]);
        int rounds = Integer.parseInt(args[1]);
        HazardPointers hazards = new HazardPointers(threads, 1);
        AtomicReference<Node> counter = new AtomicReference<>(new Node(0));
        Runnable count = () -> {
            Node[] retired = new Node[rounds];
            for (int done = 0; done < rounds;) {
                Node node = hazards.protect(0, counter::get);
                assert node != null : "protect() returned null, but the source was never empty";
                if (!counter.compareAndSet(node, new Node(node.read() + 1))) continue;
                hazards.clear(0);
                hazards.retire(node);
                retired[done++] = node;
            }
            hazards.reclaim();
            int kept = 0;
            for (Node node : retired) {
                if (!node.isFreed()) kept++;
            }
            assert kept <= 2 * (threads - 1)
                : "reclaim() kept " + kept + " nodes, more than the other threads could have been using";
        };
        Thread[] others = new Thread[threads - 1];
        for (int index = 0; index < others.length; index++) {
            others[index] = new Thread(count);
            others[index].start();
        }
        count.run();
        for (Thread other : others) other.join();
        assert counter.get().read() == threads * rounds : "The counter lost an increment";
    }
}
