public class ReadersWriterLock {
    public void readLock() throws InterruptedException {
        // Wait until no writer is inside.
    }

    public void readUnlock() {
        // Stop reading.
    }

    public void writeLock() throws InterruptedException {
        // Wait until nobody is inside.
    }

    public void writeUnlock() {
        // Stop writing.
    }
}
