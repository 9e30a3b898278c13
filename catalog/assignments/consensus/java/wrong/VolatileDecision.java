// fails: Two threads agree
// why: both threads can find the volatile field empty, and each return its own value.
public class VolatileDecision {
    private volatile Integer decision;

    public int decide(int value) {
        if (decision == null) decision = value;
        return decision;
    }
}
