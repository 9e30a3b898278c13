// fails: One worker empties a mailbox
// why: a handler runs under the lock that send() needs.
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntConsumer;

class ActorSystem {
    /** A message stays in `messages` until it has been handled, so an actor with none is neither running nor in line. */
    private record Mailbox(IntConsumer handler, Queue<Integer> messages) {}

    private record Turn(Mailbox mailbox, int message) {}

    private final Queue<Mailbox> line = new ArrayDeque<>();
    private final Thread[] threads;
    private int unhandled;
    private boolean isClosing;

    public ActorSystem(int workers) {
        threads = new Thread[workers];
        for (int i = 0; i < workers; i++) threads[i] = new Thread(this::serve);
        for (Thread thread : threads) thread.start();
    }

    public Actor create(IntConsumer handler) {
        Mailbox mailbox = new Mailbox(handler, new ArrayDeque<>());
        return message -> deliver(mailbox, message);
    }

    public void shutdown() throws InterruptedException {
        synchronized (this) {
            isClosing = true;
            notifyAll();
        }
        for (Thread thread : threads) thread.join();
    }

    private synchronized void deliver(Mailbox mailbox, int message) {
        unhandled++;
        mailbox.messages.add(message);
        if (mailbox.messages.size() == 1) {
            line.add(mailbox);
            notify();
        }
    }

    private void serve() {
        try {
            for (Turn turn = next(); turn != null; turn = next()) {
                synchronized (this) {
                    turn.mailbox.handler.accept(turn.message);
                }
                finish(turn.mailbox);
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized Turn next() throws InterruptedException {
        while (line.isEmpty() && !isOver()) wait();
        Mailbox mailbox = line.poll();
        return mailbox == null ? null : new Turn(mailbox, mailbox.messages.peek());
    }

    private synchronized void finish(Mailbox mailbox) {
        mailbox.messages.remove();
        if (!mailbox.messages.isEmpty()) line.add(mailbox);
        unhandled--;
        if (isOver()) notifyAll();
    }

    private boolean isOver() {
        return isClosing && unhandled == 0;
    }
}
