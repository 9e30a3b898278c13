// fails: Order and the limit are kept
// why: an item stops counting before the sink has finished with it.
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

class Pipeline {
    private record Item(int position, int value) {}

    private interface Job {
        void run() throws InterruptedException;
    }

    private static class Inbox {
        private final Map<Integer, Item> items = new HashMap<>();
        private int next;
        private int end = Integer.MAX_VALUE;

        synchronized void put(Item item) {
            items.put(item.position, item);
            notifyAll();
        }

        synchronized Item take() throws InterruptedException {
            while (next < end && !items.containsKey(next)) wait();
            return next < end ? items.remove(next++) : null;
        }

        synchronized void endAt(int position) {
            end = Math.min(end, position);
            notifyAll();
        }
    }

    private final List<Stage> stages;
    /** One for each stage, and one for the sink. */
    private final Inbox[] inboxes;
    private final Semaphore room;
    private volatile RuntimeException failure;

    public Pipeline(List<Stage> stages, int limit) {
        this.stages = stages;
        inboxes = new Inbox[stages.size() + 1];
        for (int i = 0; i < inboxes.length; i++) inboxes[i] = new Inbox();
        room = new Semaphore(limit);
    }

    public void run(Supplier<Integer> source, IntConsumer sink) throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < stages.size(); i++) {
            Stage stage = stages.get(i);
            Inbox from = inboxes[i], to = inboxes[i + 1];
            for (int worker = 0; worker < stage.width(); worker++)
                threads.add(new Thread(() -> guard(() -> transform(stage, from, to))));
        }
        threads.add(new Thread(() -> guard(() -> deliver(sink))));
        for (Thread thread : threads) thread.start();
        guard(() -> feed(source));
        for (Thread thread : threads) thread.join();
        if (failure != null) throw failure;
    }

    private void feed(Supplier<Integer> source) throws InterruptedException {
        int count = 0;
        while (true) {
            room.acquire();
            Integer value = failure == null ? source.get() : null;
            if (value == null) break;
            inboxes[0].put(new Item(count++, value));
        }
        for (Inbox inbox : inboxes) inbox.endAt(count);
    }

    private void transform(Stage stage, Inbox from, Inbox to) throws InterruptedException {
        for (Item item = from.take(); item != null; item = from.take())
            to.put(new Item(item.position, stage.function().applyAsInt(item.value)));
    }

    private void deliver(IntConsumer sink) throws InterruptedException {
        Inbox inbox = inboxes[inboxes.length - 1];
        for (Item item = inbox.take(); item != null; item = inbox.take()) {
            room.release();
            sink.accept(item.value);
        }
    }

    private void guard(Job job) {
        try {
            job.run();
        } catch (RuntimeException | InterruptedException error) {
            failure = error instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(error);
            for (Inbox inbox : inboxes) inbox.endAt(0);
            room.release();
        }
    }
}
