public class Generations {
    private final int parties;
    private int arrived;
    private int generation;

    public Generations(int parties) {
        this.parties = parties;
    }

    public synchronized void await() throws InterruptedException {
        int mine = generation;
        if (++arrived == parties) {
            arrived = 0;
            generation++;
            notifyAll();
        }
        while (generation == mine) wait();
    }
}
