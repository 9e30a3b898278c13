public class Channel {
    public void send(int value) throws InterruptedException {
        // Offer the value, and wait until a receiver has it.
    }

    public int receive() throws InterruptedException {
        // Wait for a sender, and take its value.
        return 0;
    }
}
