// assignment: future
// expect: full
// why: A latch and an AtomicReference of an Optional.
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
public class OptionalFuture<V> {
    private final AtomicReference<Optional<V>> box = new AtomicReference<>(Optional.empty());
    private final CountDownLatch done = new CountDownLatch(1);
    public boolean complete(V value) {
        boolean won = box.compareAndSet(Optional.empty(), Optional.of(value));
        done.countDown();
        return won;
    }
    public V get() throws InterruptedException { if (!isDone()) done.await(); return box.get().orElseThrow(); }
    public boolean isDone() { return box.get().isPresent(); }
}
