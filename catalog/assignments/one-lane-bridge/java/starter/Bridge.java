public class Bridge {
    private final int capacity;

    public Bridge(int capacity) {
        this.capacity = capacity;
    }

    public void enter(int direction) throws InterruptedException {
        // Return when this car may drive on: 0 is east, and 1 is west.
    }

    public void leave(int direction) throws InterruptedException {
        // Let on the cars that may go now.
    }
}
