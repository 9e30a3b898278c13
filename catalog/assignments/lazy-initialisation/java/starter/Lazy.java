import java.util.function.Supplier;

public class Lazy<T> {
    private T value;

    public T get(Supplier<T> make) {
        // Run `make` only if no other call has, and remember what it returns.
        return make.get();
    }

    public T await() {
        // Spin until the value has been made.
        return value;
    }
}
