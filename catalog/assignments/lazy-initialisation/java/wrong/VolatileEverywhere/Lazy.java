// fails: No seq_cst
// why: it is correct, but every access has the strongest ordering.
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

public class Lazy<T> {
    private final AtomicReference<T> value = new AtomicReference<>();
    private final AtomicBoolean locked = new AtomicBoolean();

    public T get(Supplier<T> make) {
        T found = value.get();
        if (found != null) return found;
        while (!locked.compareAndSet(false, true)) Thread.onSpinWait();
        found = value.get();
        if (found == null) {
            found = make.get();
            value.set(found);
        }
        locked.set(false);
        return found;
    }

    public T await() {
        while (true) {
            T made = value.get();
            if (made != null) return made;
        }
    }
}
