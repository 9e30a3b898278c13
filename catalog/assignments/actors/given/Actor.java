public interface Actor {
    /** Puts the message into this actor's mailbox, and returns without waiting for any handler. */
    void send(int message);
}
