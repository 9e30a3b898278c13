import interleave.Threads;
import java.util.concurrent.atomic.AtomicInteger;

/** One word holds the value and a bit for each thread's link. It makes no garbage, but a call may have to try again. */
public class LinkBits {
    private static final int LINK_BITS = 12;

    private final AtomicInteger word;

    public LinkBits(int initial) {
        word = new AtomicInteger(initial << LINK_BITS);
    }

    public int loadLinked() {
        while (true) {
            int seen = word.get();
            if (hasLink(seen) || word.compareAndSet(seen, seen | 1 << Threads.id())) return seen >> LINK_BITS;
        }
    }

    public void store(int value) {
        word.set(value << LINK_BITS);
    }

    public boolean storeConditional(int value) {
        while (true) {
            int seen = word.get();
            if (!hasLink(seen)) return false;
            if (word.compareAndSet(seen, value << LINK_BITS)) return true;
        }
    }

    public boolean validate() {
        return hasLink(word.get());
    }

    private static boolean hasLink(int word) {
        return (word & 1 << Threads.id()) != 0;
    }
}
