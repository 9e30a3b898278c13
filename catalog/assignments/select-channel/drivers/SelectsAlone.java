// One thread selects among `count` channels of capacity 1, of which one or all are ready.
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;

public class SelectsAlone {
    static void expect(List<Case> cases, int index, Integer value, String situation) throws InterruptedException {
        Selected selected = BufferedChannel.select(cases);
        assert selected.index() == index
            : "select() chose case " + selected.index() + ", but only case " + index + " was ready: " + situation;
        assert Objects.equals(selected.value(), value)
            : "select() gave the value " + selected.value() + " and not " + value + ": " + situation;
    }

    /** The channel at each position holds that number, if `isFull` says so. */
    static BufferedChannel[] channelsOf(int count, IntPredicate isFull) throws InterruptedException {
        BufferedChannel[] channels = new BufferedChannel[count];
        for (int position = 0; position < count; position++) {
            channels[position] = new BufferedChannel(1);
            if (isFull.test(position)) channels[position].send(position);
        }
        return channels;
    }

    static List<Case> receives(BufferedChannel... channels) {
        List<Case> cases = new ArrayList<>();
        for (BufferedChannel channel : channels) cases.add(new Case(channel, null));
        return cases;
    }

    static List<Case> sends(BufferedChannel... channels) {
        List<Case> cases = new ArrayList<>();
        for (BufferedChannel channel : channels) cases.add(new Case(channel, cases.size()));
        return cases;
    }

    static void withOneReady(int count, int ready) throws InterruptedException {
        BufferedChannel[] empty = channelsOf(count, position -> position == ready);
        expect(receives(empty), ready, ready, "its channel held a value");
        empty[ready].close();
        expect(receives(empty), ready, null, "its channel was closed and empty");

        BufferedChannel[] full = channelsOf(count, position -> position != ready);
        expect(sends(full), ready, ready, "its channel had room");
        full[ready].close();
        expect(sends(full), ready, null, "it sends to a closed channel");
        expect(receives(full[ready]), 0, ready, "its channel was closed, but still held a value");
    }

    static void withAllReady(int count, boolean isSending) throws InterruptedException {
        BufferedChannel[] channels = channelsOf(count, position -> !isSending);
        Selected selected = BufferedChannel.select(isSending ? sends(channels) : receives(channels));
        int index = selected.index();
        assert index >= 0 && index < count : "select() chose case " + index + " of " + count;
        assert Objects.equals(selected.value(), index)
            : "select() chose case " + index + ", whose value is " + index + ", but gave " + selected.value();
        for (int position = 0; position < count; position++) {
            channels[position].close();
            Integer left = channels[position].receive();
            Integer expected = (position == index) == isSending ? position : null;
            assert Objects.equals(left, expected)
                : "after select() chose case " + index + ", case " + position + "'s channel gave " + left + " and not " + expected;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        int count = Integer.parseInt(args[0]);
        for (int ready = 0; ready < count; ready++) withOneReady(count, ready);
        withAllReady(count, false);
        withAllReady(count, true);

        BufferedChannel channel = new BufferedChannel(1);
        expect(List.of(new Case(channel, null), new Case(channel, -1)), 1, -1, "both cases have the same channel, which was empty");
        expect(List.of(new Case(channel, null), new Case(channel, -1)), 0, -1, "both cases have the same channel, which was full");
    }
}
