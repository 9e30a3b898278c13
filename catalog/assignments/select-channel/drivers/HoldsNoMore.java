// A channel has room for one more value, and two threads each send one. One of them must wait for a receive().
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

public class HoldsNoMore {
    public static void main(String[] args) throws InterruptedException {
        int capacity = Integer.parseInt(args[0]);
        boolean usesSelect = args[1].equals("true");
        BufferedChannel channel = new BufferedChannel(capacity);
        for (int value = 1; value < capacity; value++) channel.send(value);
        AtomicInteger returned = new AtomicInteger();
        AtomicBoolean isReceiving = new AtomicBoolean();
        Job send = () -> {
            if (usesSelect) BufferedChannel.select(List.of(new Case(channel, 0)));
            else channel.send(0);
            assert returned.incrementAndGet() == 1 || isReceiving.get()
                : "a channel of capacity " + capacity + " accepted " + (capacity + 1) + " values before anything was received";
        };
        start(send);
        start(send);
        isReceiving.set(true);
        channel.receive();
    }

    interface Job {
        void run() throws InterruptedException;
    }

    static Thread start(Job job) {
        Thread thread = new Thread(() -> {
            try {
                job.run();
            } catch (InterruptedException interrupt) {
                throw new AssertionError("a thread of the test was interrupted");
            }
        });
        thread.start();
        return thread;
    }
}
