// fails: Everybody leaves
// why: notify() wakes only one of the threads that wait.
public class NotifiesOne {
    private final int parties;
    private int arrived;
    private int generation;

    public NotifiesOne(int parties) {
        this.parties = parties;
    }

    public synchronized void await() throws InterruptedException {
        int mine = generation;
        if (++arrived == parties) {
            arrived = 0;
            generation++;
            notify();
        }
        while (generation == mine) wait();
    }
}
