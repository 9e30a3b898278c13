// Each sender sends `each` values, and the receivers take equal shares of them. With one channel they call send() and
// receive(). With more they select among them all, and neighbouring threads list them in different orders.
import java.util.ArrayList;
import java.util.List;

public class PassesValues {
    /** A value, and the number of the channel that it went through. */
    record Passage(int value, int channel) {}

    static Passage pass(BufferedChannel[] channels, int first, Integer send) throws InterruptedException {
        if (channels.length == 1) {
            if (send != null) assert channels[0].send(send) : "send() returned false, though the channel was open";
            Integer value = send != null ? send : channels[0].receive();
            assert value != null : "receive() returned null, though the channel was open";
            return new Passage(value, 0);
        }
        List<Case> cases = new ArrayList<>();
        for (int offset = 0; offset < channels.length; offset++)
            cases.add(new Case(channels[(first + offset) % channels.length], send));
        Selected selected = BufferedChannel.select(cases);
        Integer value = selected.value();
        assert value != null : "select() gave no value, though every channel was open";
        assert send == null || send.equals(value) : "select() was to send " + send + ", but says that it sent " + value;
        return new Passage(value, (first + selected.index()) % channels.length);
    }

    public static void main(String[] args) throws InterruptedException {
        int count = Integer.parseInt(args[0]), capacity = Integer.parseInt(args[1]);
        int senders = Integer.parseInt(args[2]), receivers = Integer.parseInt(args[3]), each = Integer.parseInt(args[4]);
        BufferedChannel[] channels = new BufferedChannel[count];
        for (int i = 0; i < count; i++) channels[i] = new BufferedChannel(capacity);

        Passage[][] logs = new Passage[senders + receivers][];
        Thread[] threads = new Thread[logs.length];
        for (int i = 0; i < threads.length; i++) {
            int id = i;
            threads[id] = start(() -> {
                Passage[] log = new Passage[id < senders ? each : senders * each / receivers];
                for (int turn = 0; turn < log.length; turn++)
                    log[turn] = pass(channels, id, id < senders ? id * each + turn : null);
                logs[id] = log;
            });
        }
        for (Thread thread : threads) thread.join();

        boolean[] seen = new boolean[senders * each];
        for (int id = senders; id < logs.length; id++) {
            int[][] latest = new int[senders][count];
            for (Passage passage : logs[id]) {
                int value = passage.value(), channel = passage.channel();
                assert value >= 0 && value < seen.length : value + " was received, but never sent";
                assert !seen[value] : value + " was sent once, but received twice";
                seen[value] = true;
                int target = logs[value / each][value % each].channel();
                assert target == channel : value + " was sent to channel " + target + ", but came from channel " + channel;
                int earlier = latest[value / each][channel];
                assert earlier <= value : earlier + " came out of a channel before " + value + ", which went in first";
                latest[value / each][channel] = value;
            }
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
