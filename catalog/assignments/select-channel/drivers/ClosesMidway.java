// The main thread closes a channel of capacity 1 while each sender sends a value, and receivers take all that they can.
// A thread that selects has a second case, which is never ready.
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class ClosesMidway {
    public static void main(String[] args) throws InterruptedException {
        int senders = Integer.parseInt(args[0]), receivers = Integer.parseInt(args[1]);
        boolean usesSelect = args[2].equals("true");
        BufferedChannel channel = new BufferedChannel(1), empty = new BufferedChannel(1), full = new BufferedChannel(1);
        full.send(-1);
        AtomicBoolean isClosing = new AtomicBoolean();
        boolean[] accepted = new boolean[senders];
        AtomicIntegerArray received = new AtomicIntegerArray(senders);

        Job drain = () -> {
            while (true) {
                Integer value = usesSelect
                    ? BufferedChannel.select(List.of(new Case(channel, null), new Case(empty, null))).value()
                    : channel.receive();
                if (value == null) break;
                assert value >= 0 && value < senders : value + " was received, but never sent";
                assert received.getAndSet(value, 1) == 0 : value + " was sent once, but received twice";
            }
            assert isClosing.get() : "a receiver got no value before close() was called";
        };
        Thread[] threads = new Thread[senders + receivers];
        for (int i = 0; i < senders; i++) {
            int value = i;
            threads[i] = start(() -> {
                boolean isSent = usesSelect
                    ? BufferedChannel.select(List.of(new Case(full, value), new Case(channel, value))).value() != null
                    : channel.send(value);
                assert isSent || isClosing.get() : "the value " + value + " was refused before close() was called";
                accepted[value] = isSent;
            });
        }
        for (int i = senders; i < threads.length; i++) threads[i] = start(drain);
        isClosing.set(true);
        channel.close();

        for (Thread thread : threads) thread.join();
        if (receivers == 0) drain.run();
        for (int value = 0; value < senders; value++) {
            boolean isReceived = received.get(value) == 1;
            if (!accepted[value]) assert !isReceived : "the closed channel refused " + value + ", and yet it was received";
            else assert isReceived : "the channel accepted " + value + ", but told every receiver that it was closed and empty";
        }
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
