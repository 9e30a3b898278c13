public class Barrier {
    private final int parties;

    public Barrier(int parties) {
        this.parties = parties;
    }

    public void await() throws InterruptedException {
        // Return when all the parties have arrived.
    }
}
