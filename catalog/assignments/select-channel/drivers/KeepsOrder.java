// One thread keeps a channel full while `count` values pass through it, closes it, and takes out the rest.
public class KeepsOrder {
    static int valueAt(int position) {
        int[] first = {0, -1, 7, 7, 1_000_000, -1_000_000};
        return position < first.length ? first[position] : position;
    }

    static void expect(BufferedChannel channel, int expected) throws InterruptedException {
        Integer value = channel.receive();
        assert value != null && value == expected
            : "receive() returned " + value + ", but the oldest value in the channel was " + expected;
    }

    public static void main(String[] args) throws InterruptedException {
        int capacity = Integer.parseInt(args[0]), count = Integer.parseInt(args[1]);
        BufferedChannel channel = new BufferedChannel(capacity);
        int received = 0;
        for (int sent = 0; sent < count; sent++) {
            if (sent >= capacity) expect(channel, valueAt(received++));
            assert channel.send(valueAt(sent)) : "send() returned false, though the channel was open";
        }
        channel.close();
        channel.close();
        assert !channel.send(1) : "send() returned true after close()";
        while (received < count) expect(channel, valueAt(received++));
        assert !channel.send(1) : "send() returned true on a channel that was closed and empty";
        for (int again = 0; again < 2; again++) {
            Integer value = channel.receive();
            assert value == null : "receive() returned " + value + " from a channel that was closed and empty";
        }
    }
}
