import java.util.concurrent.atomic.AtomicReference;

/** One thread replaces the node in a source again and again, while another reads it twice. */
public class ReaderAndWriter {
    public static void main(String[] args) throws InterruptedException {
        int writes = Integer.parseInt(args[0]);
        boolean reclaims = Boolean.parseBoolean(args[1]);
        HazardPointers hazards = new HazardPointers(2, 1);
        AtomicReference<Node> source = new AtomicReference<>(new Node(0));
        Thread reader = new Thread(() -> {
            for (int round = 0; round < 2; round++) {
                Node node = hazards.protect(0, source::get);
                assert node != null : "protect() returned null, but the source was never empty";
                node.read();
            }
            hazards.clear(0);
        });
        reader.start();
        for (int value = 1; value <= writes; value++) {
            hazards.retire(source.getAndSet(new Node(value)));
            if (reclaims) hazards.reclaim();
        }
        reader.join();
    }
}
