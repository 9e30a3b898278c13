// fails: Links on one thread
// why: A thread that has not loaded yet is taken to have a link to the first value.
import java.util.concurrent.atomic.AtomicReference;

public class LinkedFromTheStart {
    private record Box(int value) {}

    private final AtomicReference<Box> current;
    private final ThreadLocal<Box> link;

    public LinkedFromTheStart(int initial) {
        Box first = new Box(initial);
        current = new AtomicReference<>(first);
        link = ThreadLocal.withInitial(() -> first);
    }

    public int loadLinked() {
        Box box = current.get();
        link.set(box);
        return box.value();
    }

    public void store(int value) {
        current.set(new Box(value));
    }

    public boolean storeConditional(int value) {
        return current.compareAndSet(link.get(), new Box(value));
    }

    public boolean validate() {
        return current.get() == link.get();
    }
}
