public class Monitor {
    private final boolean[] eating;

    public Monitor(int seats) {
        eating = new boolean[seats];
    }

    public synchronized void pickUp(int seat) throws InterruptedException {
        int left = (seat + eating.length - 1) % eating.length;
        int right = (seat + 1) % eating.length;
        while (eating[left] || eating[right]) wait();
        eating[seat] = true;
    }

    public synchronized void putDown(int seat) {
        eating[seat] = false;
        notifyAll();
    }
}
