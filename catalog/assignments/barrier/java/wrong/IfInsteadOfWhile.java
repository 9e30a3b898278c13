// fails: Nobody leaves the first phase early
// why: a thread that wakes without being notified leaves.
public class IfInsteadOfWhile {
    private final int parties;
    private int arrived;
    private int generation;

    public IfInsteadOfWhile(int parties) {
        this.parties = parties;
    }

    public synchronized void await() throws InterruptedException {
        int mine = generation;
        if (++arrived == parties) {
            arrived = 0;
            generation++;
            notifyAll();
        }
        if (generation == mine) wait();
    }
}
