import java.util.concurrent.atomic.AtomicBoolean;

/** Stands for memory that is managed by hand. */
public final class Node {
    private final AtomicBoolean freed = new AtomicBoolean();
    private final int value;

    public Node(int value) {
        this.value = value;
    }

    public int read() {
        assert !freed.get() : "Use after free: the node that held " + value + " is read after it was freed";
        return value;
    }

    public void free() {
        boolean wasFreed = freed.getAndSet(true);
        assert !wasFreed : "Double free: the node that held " + value + " is freed again";
    }

    /** For the tests: real memory cannot tell you this. */
    public boolean isFreed() {
        return freed.get();
    }
}
