// The source takes 1 tick for an item, and the sink 2. Between them are stages of 2 ticks and, four wide, of 8.
import interleave.Threads;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

public class SlowStages {
    private static Stage stage(int width, int ticks) {
        return new Stage(width, item -> {
            Threads.work(ticks);
            return item + 1;
        });
    }

    public static void main(String[] args) throws Exception {
        int count = Integer.parseInt(args[0]);
        AtomicInteger asked = new AtomicInteger(), arrived = new AtomicInteger();
        new Pipeline(List.of(stage(1, 2), stage(4, 8)), 12).run(
            () -> {
                Threads.work(1);
                int item = asked.getAndIncrement();
                return item < count ? item : null;
            },
            item -> {
                Threads.work(2);
                int expected = arrived.getAndIncrement() + 2;
                assert item == expected : "the sink got " + item + ", and not " + expected;
            });
        int total = arrived.get();
        assert total == count : "when run() returned, the sink had got " + total + " of " + count + " items";
    }
}
