// Item 0 stays in the sink until item 1 is in the last stage, which stays there until item 2 is in the stage before, and
// so on back to the source. The source then keeps its last answer back until the sink has had every item.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;

public class OverlapsStages {
    public static void main(String[] args) throws InterruptedException {
        int stageCount = Integer.parseInt(args[0]), count = stageCount + 1;
        Semaphore[] isInPlace = new Semaphore[count + 1];
        for (int item = 0; item <= count; item++) isInPlace[item] = new Semaphore(0);
        Semaphore sinkHasAll = new Semaphore(0);
        int[] asked = {0}, finished = {0};

        // The sink's place is `stageCount`. A wait here that never ends means that two places cannot be busy at once.
        IntBinaryOperator visit = (place, item) -> {
            if (item == stageCount - place) {
                isInPlace[item].release();
                isInPlace[item + 1].acquireUninterruptibly();
            }
            return item;
        };
        Supplier<Integer> source = () -> {
            int item = asked[0]++;
            assert item <= count : "the source was called again after it had returned null";
            if (item < count) return item;
            isInPlace[count].release();
            sinkHasAll.acquireUninterruptibly();
            return null;
        };
        List<Stage> stages = new ArrayList<>();
        for (int i = 0; i < stageCount; i++) {
            int place = i;
            stages.add(new Stage(1, item -> visit.applyAsInt(place, item)));
        }
        new Pipeline(stages, count + 1).run(source, item -> {
            visit.applyAsInt(stageCount, item);
            if (++finished[0] == count) sinkHasAll.release();
        });
        assert finished[0] == count : "run() returned before the sink had got every item";
    }
}
