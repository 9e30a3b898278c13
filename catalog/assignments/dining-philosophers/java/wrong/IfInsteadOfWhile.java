// fails: Neighbours never eat together
// why: a woken philosopher does not look again, although a neighbour may still be eating.
public class IfInsteadOfWhile {
    private final boolean[] eating;

    public IfInsteadOfWhile(int seats) {
        eating = new boolean[seats];
    }

    public synchronized void pickUp(int seat) throws InterruptedException {
        int left = (seat + eating.length - 1) % eating.length;
        int right = (seat + 1) % eating.length;
        if (eating[left] || eating[right]) wait();
        eating[seat] = true;
    }

    public synchronized void putDown(int seat) {
        eating[seat] = false;
        notifyAll();
    }
}
