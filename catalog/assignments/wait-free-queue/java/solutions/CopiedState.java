import interleave.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class CopiedState {
    /** One call, told from an equal one by ==. A dequeue has no value. */
    private record Request(Integer value) {}

    /** The queue, and for each thread its latest request that has been applied, and the result. */
    private record State(List<Integer> values, Request[] served, Integer[] results) {}

    private final int threads = Threads.count();
    private final AtomicReferenceArray<Request> announced = new AtomicReferenceArray<>(threads);
    private final AtomicReference<State> current =
            new AtomicReference<>(new State(new ArrayList<>(), new Request[threads], new Integer[threads]));

    public void enqueue(int value) {
        perform(new Request(value));
    }

    public Integer dequeue() {
        return perform(new Request(null));
    }

    private Integer perform(Request request) {
        int me = Threads.id();
        announced.set(me, request);
        while (true) {
            State state = current.get();
            if (state.served()[me] == request) return state.results()[me];
            current.compareAndSet(state, serveAll(state));
        }
    }

    private State serveAll(State state) {
        Request[] served = new Request[threads];
        for (int thread = 0; thread < threads; thread++) served[thread] = announced.get(thread);
        List<Integer> values = new ArrayList<>(state.values());
        Integer[] results = state.results().clone();
        for (int thread = 0; thread < threads; thread++) {
            Request request = served[thread];
            if (request == state.served()[thread]) continue;
            if (request.value() != null) values.add(request.value());
            else results[thread] = values.isEmpty() ? null : values.remove(0);
        }
        return new State(values, served, results);
    }
}
