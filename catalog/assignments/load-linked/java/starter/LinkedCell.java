public class LinkedCell {
    public LinkedCell(int initial) {}

    public int loadLinked() {
        // Return the value, and give the calling thread a link.
        return 0;
    }

    public void store(int value) {
        // Write the value, and break every link.
    }

    public boolean storeConditional(int value) {
        // The same, but only if the calling thread has a link.
        return false;
    }

    public boolean validate() {
        // Say whether the calling thread has a link.
        return false;
    }
}
