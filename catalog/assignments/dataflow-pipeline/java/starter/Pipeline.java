import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

public class Pipeline {
    public Pipeline(List<Stage> stages, int limit) {}

    public void run(Supplier<Integer> source, IntConsumer sink) throws InterruptedException {
        // Take each item from the source, through the stages, to the sink.
    }
}
