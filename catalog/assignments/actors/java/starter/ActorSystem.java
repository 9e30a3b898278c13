import java.util.function.IntConsumer;

public class ActorSystem {
    public ActorSystem(int workers) {}

    public Actor create(IntConsumer handler) {
        return message -> {
            // Put the message into this actor's mailbox, and see that a worker gets to it.
        };
    }

    public void shutdown() throws InterruptedException {
        // Wait until every message has been handled, and end the workers.
    }
}
