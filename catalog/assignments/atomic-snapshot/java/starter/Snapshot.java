import interleave.Threads;

public class Snapshot {
    public Snapshot(int threads) {}

    public void update(int value) {
        int me = Threads.id();
        // Write the value to the calling thread's slot.
    }

    public int[] scan() {
        // Return what all the slots held at one instant.
        return new int[0];
    }
}
