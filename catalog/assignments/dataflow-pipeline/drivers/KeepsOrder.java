// `count` items pass through stages of the given widths, such as "2 1". Item n starts as 100 * n, and each stage adds 1.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

public class KeepsOrder {
    /** Checks the calls of a stage or of the sink. With a width of 1, it keeps its state in a plain field. */
    static class Station {
        final String name;
        final int stagesBefore, width;
        final AtomicInteger running = new AtomicInteger();
        int next;

        Station(String name, int stagesBefore, int width) {
            this.name = name;
            this.stagesBefore = stagesBefore;
            this.width = width;
        }

        int visit(int item) {
            int position = item / 100;
            assert item % 100 == stagesBefore : name + " got item " + position + " after " + item % 100 + " stages, not " + stagesBefore;
            if (width == 1) {
                int expected = next;
                assert position == expected : name + " got item " + position + " when it was the turn of item " + expected;
                next = expected + 1;
            } else {
                assert running.incrementAndGet() <= width : name + " has width " + width + ", but ran " + (width + 1) + " calls at once";
                running.decrementAndGet();
            }
            return item + 1;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        int limit = Integer.parseInt(args[1]), count = Integer.parseInt(args[2]);
        List<Stage> stages = new ArrayList<>();
        for (String width : args[0].split(" ")) {
            Station station = new Station("stage " + stages.size(), stages.size(), Integer.parseInt(width));
            stages.add(new Stage(station.width, station::visit));
        }
        Station end = new Station("the sink", stages.size(), 1);
        AtomicInteger finished = new AtomicInteger();
        int[] asked = {0};

        Supplier<Integer> source = () -> {
            int position = asked[0]++;
            assert position <= count : "the source was called again after it had returned null";
            assert position - finished.get() < limit : "the source was called with " + limit + " in flight, which is the limit";
            return position < count ? 100 * position : null;
        };
        new Pipeline(stages, limit).run(source, item -> {
            end.visit(item);
            finished.incrementAndGet();
        });

        int total = finished.get();
        assert total == count : "when run() returned, the sink had finished with " + total + " of " + count + " items";
    }
}
