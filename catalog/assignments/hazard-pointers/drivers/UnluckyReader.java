import interleave.Threads;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

/** Just after each of the reader's first looks at the source, thread 0 replaces the node and tries to free it. */
public class UnluckyReader {
    public static void main(String[] args) throws InterruptedException {
        int changes = Integer.parseInt(args[0]);
        HazardPointers hazards = new HazardPointers(2, 1);
        AtomicReference<Node> current = new AtomicReference<>(new Node(0));
        Semaphore looked = new Semaphore(0);
        Semaphore changed = new Semaphore(0);
        AtomicBoolean finished = new AtomicBoolean();
        Thread reader = new Thread(() -> {
            int[] looks = {0};
            Node node = hazards.protect(0, () -> {
                Node seen = current.get();
                if (Threads.id() != 0 && looks[0]++ < changes) {
                    looked.release();
                    changed.acquireUninterruptibly();
                }
                return seen;
            });
            assert node != null : "protect() returned null, but the source was never empty";
            node.read();
            finished.set(true);
            looked.release();
        });
        reader.start();
        for (int value = 1; ; value++) {
            looked.acquire();
            if (finished.get()) break;
            hazards.retire(current.getAndSet(new Node(value)));
            hazards.reclaim();
            changed.release();
        }
        reader.join();
    }
}
