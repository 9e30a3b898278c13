// Calls that should be under way together wait for each other: all those of sum(), or all those at one depth.
// A deadlock here means that one half of a range was waiting for the other.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

public class SideBySide {
    private static class Meeting {
        int expected;
        private final AtomicInteger arrived = new AtomicInteger();
        private final Semaphore otherHalvesHaveBegun = new Semaphore(0);

        void attend() {
            if (arrived.incrementAndGet() == expected) otherHalvesHaveBegun.release(expected - 1);
            else otherHalvesHaveBegun.acquireUninterruptibly();
        }
    }

    /** A range of ones. */
    private record Piece(int size, Meeting meeting, Piece left, Piece right) implements Range {
        public Range[] split() {
            assert left != null : "a range was split, although its size is within the cutoff";
            if (meeting != null) meeting.attend();
            return new Range[] {left, right};
        }

        public long sum() {
            assert left == null : "a range was summed whole, although its size is above the cutoff";
            meeting.attend();
            return size;
        }
    }

    private final List<Meeting> meetings = new ArrayList<>();
    private final int cutoff;
    private final boolean meetsByDepth;

    private SideBySide(int cutoff, boolean meetsByDepth) {
        this.cutoff = cutoff;
        this.meetsByDepth = meetsByDepth;
    }

    public static void main(String[] args) throws Exception {
        int size = Integer.parseInt(args[0]), cutoff = Integer.parseInt(args[1]);
        long result = ForkJoinSum.sum(new SideBySide(cutoff, args[2].equals("depths")).build(size, 0), cutoff);
        assert result == size : "your sum() returned " + result + ", but the numbers add up to " + size;
    }

    private Piece build(int size, int depth) {
        boolean isSplit = size > cutoff;
        if (depth == meetings.size()) meetings.add(new Meeting());
        Meeting meeting = meetsByDepth ? meetings.get(depth) : isSplit ? null : meetings.get(0);
        if (meeting != null) meeting.expected++;
        if (!isSplit) return new Piece(size, meeting, null, null);
        return new Piece(size, meeting, build(size / 2, depth + 1), build(size - size / 2, depth + 1));
    }
}
