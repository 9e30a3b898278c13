// fails: Stages overlap
// why: each carrier asks the source again after it has ended.
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

class Pipeline {
    private record Item(int position, int value) {}

    private static class Gate {
        private final int width;
        private int inside;
        private int passed;
        private boolean isShut;

        Gate(int width) {
            this.width = width;
        }

        /** False if the pipeline has failed. */
        synchronized boolean enter(int position) throws InterruptedException {
            while (!isShut && !(width == 1 ? passed == position : inside < width)) wait();
            inside++;
            return !isShut;
        }

        synchronized void leave() {
            inside--;
            passed++;
            notifyAll();
        }

        synchronized void shut() {
            isShut = true;
            notifyAll();
        }
    }

    private final List<Stage> stages;
    private final int limit;
    /** One for each stage, and one for the sink. */
    private final Gate[] gates;
    private int count;
    private boolean isDry;
    private volatile RuntimeException failure;

    public Pipeline(List<Stage> stages, int limit) {
        this.stages = stages;
        this.limit = limit;
        gates = new Gate[stages.size() + 1];
        for (int i = 0; i < gates.length; i++) gates[i] = new Gate(i < stages.size() ? stages.get(i).width() : 1);
    }

    public void run(Supplier<Integer> source, IntConsumer sink) throws InterruptedException {
        Thread[] carriers = new Thread[limit];
        for (int i = 0; i < limit; i++) carriers[i] = new Thread(() -> serve(source, sink));
        for (Thread carrier : carriers) carrier.start();
        for (Thread carrier : carriers) carrier.join();
        if (failure != null) throw failure;
    }

    private void serve(Supplier<Integer> source, IntConsumer sink) {
        try {
            Item item = fetch(source);
            while (item != null && carry(item, sink)) item = fetch(source);
        } catch (RuntimeException | InterruptedException error) {
            failure = error instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(error);
            for (Gate gate : gates) gate.shut();
        }
    }

    private synchronized Item fetch(Supplier<Integer> source) {
        Integer value = null;
        try {
            value = source.get();
            return value == null ? null : new Item(count++, value);
        } finally {
            isDry = value == null;
        }
    }

    private boolean carry(Item item, IntConsumer sink) throws InterruptedException {
        int value = item.value;
        for (int i = 0; i < gates.length; i++) {
            if (!gates[i].enter(item.position)) return false;
            if (i < stages.size()) value = stages.get(i).function().applyAsInt(value);
            else sink.accept(value);
            gates[i].leave();
        }
        return true;
    }
}
