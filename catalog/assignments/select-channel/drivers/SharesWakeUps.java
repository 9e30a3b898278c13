// A select waits on two channels, and a plain call on one of them, the `shared` one. Then both channels become ready.
// If the select takes the other channel, the plain call must still be woken.
import java.util.List;
import java.util.Objects;

public class SharesWakeUps {
    static void makeReady(BufferedChannel channel, boolean isSending) throws InterruptedException {
        if (isSending) channel.receive();
        else channel.send(1);
    }

    public static void main(String[] args) throws InterruptedException {
        boolean isSending = args[0].equals("true");
        int shared = Integer.parseInt(args[1]);
        BufferedChannel[] channels = {new BufferedChannel(1), new BufferedChannel(1)};
        if (isSending) for (BufferedChannel channel : channels) channel.send(1);

        Integer send = isSending ? 1 : null;
        Selected[] selected = new Selected[1];
        Thread selecting = start(() -> {
            selected[0] = BufferedChannel.select(List.of(new Case(channels[0], send), new Case(channels[1], send)));
        });
        start(() -> {
            if (isSending) assert channels[shared].send(1) : "send() failed on an open channel";
            else assert Objects.equals(channels[shared].receive(), 1) : "receive() did not return the 1 that was sent";
        });
        makeReady(channels[shared], isSending);
        makeReady(channels[1 - shared], isSending);

        selecting.join();
        Integer value = selected[0].value();
        assert Objects.equals(value, 1) : "select() gave the value " + value + ", but only 1 is ever sent";
        if (selected[0].index() == shared) makeReady(channels[shared], isSending);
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
