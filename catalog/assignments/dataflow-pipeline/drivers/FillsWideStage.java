// Items reach a wide stage in groups of `width`, and each stays there until the next of its group is about to leave.
import java.util.List;
import java.util.concurrent.Semaphore;

public class FillsWideStage {
    public static void main(String[] args) throws InterruptedException {
        int width = Integer.parseInt(args[0]), count = width * Integer.parseInt(args[1]);
        Semaphore[] isLeaving = new Semaphore[count];
        for (int item = 0; item < count; item++) isLeaving[item] = new Semaphore(0);
        int[] asked = {0}, finished = {0};

        Stage stage = new Stage(width, item -> {
            // A wait here that never ends means that the stage cannot hold `width` items at once.
            if ((item + 1) % width != 0) isLeaving[item + 1].acquireUninterruptibly();
            isLeaving[item].release();
            return item;
        });
        new Pipeline(List.of(stage), width).run(() -> asked[0] < count ? asked[0]++ : null, item -> {
            assert item == finished[0] : "the sink got item " + item + " when it was the turn of item " + finished[0];
            finished[0]++;
        });
        assert finished[0] == count : "run() returned before the sink had got every item";
    }
}
