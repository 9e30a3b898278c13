// fails: One worker empties a mailbox
// why: shutdown() does not tell the workers to end.
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;

class ActorSystem {
    private class Mailbox implements Actor {
        private final IntConsumer handler;
        private final Queue<Integer> messages = new ArrayDeque<>();
        private boolean isScheduled;

        Mailbox(IntConsumer handler) {
            this.handler = handler;
        }

        public synchronized void send(int message) {
            messages.add(message);
            if (!isScheduled) schedule(this);
            isScheduled = true;
        }

        void drain() {
            for (Integer message = take(); message != null; message = take()) handler.accept(message);
        }

        private synchronized Integer take() {
            isScheduled = !messages.isEmpty();
            return messages.poll();
        }
    }

    private final Deque<Mailbox> ready = new ArrayDeque<>();
    /** One for each ready actor, and in the end one for each worker, which then finds none. */
    private final Semaphore calls = new Semaphore(0);
    private final int workers;
    private int scheduled;
    private int started;

    public ActorSystem(int workers) {
        this.workers = workers;
    }

    public Actor create(IntConsumer handler) {
        return new Mailbox(handler);
    }

    public synchronized void shutdown() throws InterruptedException {
        while (scheduled > 0) wait();
    }

    private synchronized void schedule(Mailbox mailbox) {
        ready.addLast(mailbox);
        scheduled++;
        if (started < Math.min(scheduled, workers)) {
            started++;
            new Thread(this::serve).start();
        }
        calls.release();
    }

    private void serve() {
        for (Mailbox mailbox = next(); mailbox != null; mailbox = next()) {
            mailbox.drain();
            synchronized (this) {
                if (--scheduled == 0) notify();
            }
        }
    }

    private Mailbox next() {
        calls.acquireUninterruptibly();
        synchronized (this) {
            return ready.pollLast();
        }
    }
}
