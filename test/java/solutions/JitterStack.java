// assignment: lock-free-stack
// expect: full
// why: It changes its top through lambdas, and backs off by a per-thread xorshift generator on a long.
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;

public class JitterStack<T> {
    private record Cell<T>(T value, Cell<T> rest) {}

    private static final ThreadLocal<long[]> SEED = ThreadLocal.withInitial(() -> new long[] {0x9e3779b97f4a7c15L});
    private final AtomicReference<Cell<T>> top = new AtomicReference<>();

    public void push(T value) {
        change(rest -> new Cell<>(value, rest));
    }

    public T pop() {
        Cell<T> old = change(cell -> cell == null ? null : cell.rest());
        return old == null ? null : old.value();
    }

    private Cell<T> change(UnaryOperator<Cell<T>> step) {
        for (int losses = 1; ; losses++) {
            Cell<T> old = top.get();
            if (top.compareAndSet(old, step.apply(old))) return old;
            long[] seed = SEED.get();
            seed[0] ^= seed[0] << 13;
            seed[0] ^= seed[0] >>> 7;
            long turns = (seed[0] >>> 1) % (1 << Math.min(losses, 9));
            do Thread.onSpinWait();
            while (turns-- > 0);
        }
    }
}
