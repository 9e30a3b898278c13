// fails: A value that comes back breaks the link
// why: Two records with the same value are equal, although a write came between them.
import java.util.concurrent.atomic.AtomicReference;

public class EqualRecords {
    private record Box(int value) {}

    private final AtomicReference<Box> current;
    private final ThreadLocal<Box> link = new ThreadLocal<>();

    public EqualRecords(int initial) {
        current = new AtomicReference<>(new Box(initial));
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
        return current.get().equals(link.get());
    }
}
