// fails: No deadlock or lost wake-up
// why: senders and receivers wait on one object, so notify() can wake a thread that cannot go on.
public class NotifiesOne {
    private record Offer(int value) {}

    private Offer offer;

    public synchronized void send(int value) throws InterruptedException {
        Offer mine = new Offer(value);
        while (offer != null) wait();
        offer = mine;
        notify();
        while (offer == mine) wait();
    }

    public synchronized int receive() throws InterruptedException {
        while (offer == null) wait();
        int value = offer.value();
        offer = null;
        notify();
        return value;
    }
}
