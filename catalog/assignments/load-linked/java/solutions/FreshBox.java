import java.util.concurrent.atomic.AtomicReference;

/** Each write makes a new box, and a link is the box that was loaded. No call tries twice. */
public class FreshBox {
    private record Box(int value) {}

    private final AtomicReference<Box> current;
    private final ThreadLocal<Box> link = new ThreadLocal<>();

    public FreshBox(int initial) {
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
        return current.get() == link.get();
    }
}
