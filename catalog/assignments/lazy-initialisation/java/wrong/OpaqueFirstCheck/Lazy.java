// fails: The value is published
// why: a call that finds the value there never takes the lock, so nothing orders it after make.
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

public class Lazy<T> {
    private final AtomicReference<T> value = new AtomicReference<>();
    private final AtomicBoolean locked = new AtomicBoolean();

    public T get(Supplier<T> make) {
        T found = value.getOpaque();
        if (found != null) return found;
        while (!locked.weakCompareAndSetAcquire(false, true)) Thread.onSpinWait();
        found = value.getPlain();
        if (found == null) {
            found = make.get();
            value.setRelease(found);
        }
        locked.setRelease(false);
        return found;
    }

    public T await() {
        while (true) {
            T made = value.getAcquire();
            if (made != null) return made;
        }
    }
}
