// One actor gets `count` messages. Its handler is held up until they have all been sent.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

public class FillsMailbox {
    static int messageAt(int position) {
        int[] first = {0, -1, 7, 7, 1_000_000, -1_000_000};
        return position < first.length ? first[position] : position;
    }

    public static void main(String[] args) throws InterruptedException {
        int workers = Integer.parseInt(args[0]), count = Integer.parseInt(args[1]);
        ActorSystem system = new ActorSystem(workers);
        Thread sender = Thread.currentThread();
        Semaphore allSent = new Semaphore(0);
        List<Integer> handled = new ArrayList<>();
        Actor actor = system.create(message -> {
            assert Thread.currentThread() != sender : "a handler ran on the main thread, and not on a worker";
            allSent.acquireUninterruptibly();
            handled.add(message);
        });

        for (int position = 0; position < count; position++) actor.send(messageAt(position));
        allSent.release(2 * count + 1);
        system.shutdown();

        int total = handled.size();
        assert total == count : "when shutdown() returned, the handler had dealt with " + total + " of " + count + " messages";
        for (int position = 0; position < count; position++) {
            int actual = handled.get(position);
            assert actual == messageAt(position) : "the handler got " + actual + " when the oldest message was " + messageAt(position);
        }
    }
}
