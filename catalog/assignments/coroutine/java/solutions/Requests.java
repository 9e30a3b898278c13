// The thread starts at once, and serves a queue of requests in their order. Each request has its own place for the
// answer, so the body may go on to the next before a caller has woken.
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntSupplier;

class Coroutine {
    private static class Request {
        /** Null asks the body to close. */
        final Integer value;
        IntSupplier answer;

        Request(Integer value) {
            this.value = value;
        }
    }

    private static class Closed extends Error {}

    private final Queue<Request> requests = new ArrayDeque<>();
    private boolean isOver;

    public Coroutine(Body body) {
        new Thread(() -> runBody(body)).start();
    }

    public int resume(int value) throws InterruptedException {
        IntSupplier answer = ask(value);
        if (answer == null) throw new IllegalStateException("The coroutine is done");
        return answer.getAsInt();
    }

    public void close() throws InterruptedException {
        ask(null);
    }

    public synchronized boolean isDone() {
        return isOver;
    }

    private synchronized IntSupplier ask(Integer value) throws InterruptedException {
        Request request = new Request(value);
        if (!isOver) requests.add(request);
        notifyAll();
        while (request.answer == null && !isOver) wait();
        return request.answer;
    }

    private void runBody(Body body) {
        try {
            int last = body.run(nextValue(), result -> {
                reply(() -> result, false);
                return nextValue();
            });
            reply(() -> last, true);
        } catch (RuntimeException | Error error) {
            reply(() -> { throw error; }, true);
        }
    }

    private synchronized int nextValue() {
        try {
            while (requests.isEmpty()) wait();
        } catch (InterruptedException interrupt) {
            throw new Closed();
        }
        Integer value = requests.peek().value;
        if (value == null) throw new Closed();
        return value;
    }

    private synchronized void reply(IntSupplier answer, boolean isLast) {
        if (!requests.isEmpty()) requests.remove().answer = answer;
        isOver = isLast;
        notifyAll();
    }
}
