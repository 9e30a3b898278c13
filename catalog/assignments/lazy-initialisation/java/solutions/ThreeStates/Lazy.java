import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

public class Lazy<T> {
    private static final int EMPTY = 0, MAKING = 1, READY = 2;

    private final AtomicInteger state = new AtomicInteger(EMPTY);
    private T value;

    public T get(Supplier<T> make) {
        while (state.getAcquire() != READY) {
            // The claim only picks a winner, and hands nothing over.
            if (state.weakCompareAndSetPlain(EMPTY, MAKING)) {
                value = make.get();
                state.setRelease(READY);
            } else Thread.onSpinWait();
        }
        return value;
    }

    public T await() {
        while (state.getAcquire() != READY) Thread.onSpinWait();
        return value;
    }
}
