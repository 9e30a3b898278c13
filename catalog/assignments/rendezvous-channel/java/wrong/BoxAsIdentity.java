// fails: Equal values and unmatched calls
// why: equal small Integers are one object, so a sender mistakes a later offer for its own and goes on waiting.
public class BoxAsIdentity {
    private Integer offer;

    public synchronized void send(int value) throws InterruptedException {
        Integer mine = value;
        while (offer != null) wait();
        offer = mine;
        notifyAll();
        while (offer == mine) wait();
    }

    public synchronized int receive() throws InterruptedException {
        while (offer == null) wait();
        int value = offer;
        offer = null;
        notifyAll();
        return value;
    }
}
