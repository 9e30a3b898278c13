// fails: A value that comes back breaks the link
// why: Boxing a small number gives the same Integer each time, so a write need not make a new box.
import java.util.concurrent.atomic.AtomicReference;

public class IntegersAsBoxes {
    private final AtomicReference<Integer> current;
    private final ThreadLocal<Integer> link = new ThreadLocal<>();

    public IntegersAsBoxes(int initial) {
        current = new AtomicReference<>(initial);
    }

    public int loadLinked() {
        Integer box = current.get();
        link.set(box);
        return box;
    }

    public void store(int value) {
        link.remove();
        current.set(value);
    }

    public boolean storeConditional(int value) {
        return current.compareAndSet(link.get(), value);
    }

    public boolean validate() {
        return current.get() == link.get();
    }
}
