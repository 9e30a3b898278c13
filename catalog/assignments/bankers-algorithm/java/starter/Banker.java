public class Banker {
    public Banker(int[] total) {}

    public void claim(int[] maximum) {
        // Note the most that the calling thread may hold.
    }

    public void request(int[] amounts) throws InterruptedException {
        // Sleep until granting this leaves a safe state, and grant it.
    }

    public void release(int[] amounts) {
        // Take the units back, and let waiting requests have them.
    }
}
