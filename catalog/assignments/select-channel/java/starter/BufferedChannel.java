import java.util.List;

public class BufferedChannel {
    public BufferedChannel(int capacity) {}

    public boolean send(int value) throws InterruptedException {
        // Wait for room, unless the channel is closed.
        return false;
    }

    public Integer receive() throws InterruptedException {
        // Wait for a value, unless the channel is closed.
        return null;
    }

    public void close() {}

    public static Selected select(List<Case> cases) throws InterruptedException {
        // Wait until a case is ready, and carry out only that one.
        return new Selected(0, null);
    }
}
