// The "source", the "stage" or the "sink" throws when it gets to the item `failing`. The source has plenty more.
import java.util.List;

public class StopsOnError {
    final String culprit;
    final int limit, failing;
    final RuntimeException error;
    int asked, finished;
    volatile boolean hasReturned;

    StopsOnError(String culprit, int limit, int failing) {
        this.culprit = culprit;
        this.limit = limit;
        this.failing = failing;
        error = new RuntimeException("the " + culprit + " fails on purpose");
    }

    int visit(String place, int item) {
        assert !hasReturned : "the " + place + " was still being called after run() had ended";
        if (item == failing && place.equals(culprit)) throw error;
        return item;
    }

    Integer source() {
        assert asked <= failing + 2 * limit : "the source was asked for more than " + 2 * limit + " items after the one that failed";
        return visit("source", asked++);
    }

    void sink(int item) {
        assert item == finished : "the sink got item " + item + ", though it had not finished with item " + finished;
        visit("sink", item);
        finished++;
    }

    public static void main(String[] args) throws InterruptedException {
        StopsOnError test = new StopsOnError(args[0], Integer.parseInt(args[2]), Integer.parseInt(args[3]));
        Stage stage = new Stage(Integer.parseInt(args[1]), item -> test.visit("stage", item));
        RuntimeException thrown = null;
        try {
            new Pipeline(List.of(stage), test.limit).run(test::source, test::sink);
        } catch (RuntimeException caught) {
            thrown = caught;
        }
        test.hasReturned = true;
        assert thrown == test.error : "the " + test.culprit + " threw an exception, but run() threw " + (thrown == null ? "none" : thrown);
    }
}
