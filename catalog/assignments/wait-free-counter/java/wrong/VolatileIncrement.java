// fails: Linearizable
// why: ++ on a volatile field is a read and then a write, so one of two increments can be lost.
public class VolatileIncrement {
    private volatile int count;

    public void increment() {
        count++;
    }

    public int get() {
        return count;
    }
}
