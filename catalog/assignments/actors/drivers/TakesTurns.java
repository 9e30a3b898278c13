// Each sender sends `each` messages to every actor. When they have finished, the main thread sends every actor one more.
// The handlers keep their state in plain variables.
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

public class TakesTurns {
    record Call(int message, Thread thread) {}

    static class Recorder implements IntConsumer {
        boolean isBusy;
        final List<Call> calls = new ArrayList<>();

        public void accept(int message) {
            assert !isBusy : "an actor's handler was called with " + message + " while it was dealing with another message";
            isBusy = true;
            calls.add(new Call(message, Thread.currentThread()));
            isBusy = false;
        }
    }

    static void checkOrder(List<Call> calls, int last, int each) {
        int total = calls.size();
        assert total == last + 1 : "when shutdown() returned, an actor had handled " + total + " messages, but was sent " + (last + 1);
        boolean[] seen = new boolean[total];
        for (int position = 0; position < total; position++) {
            int message = calls.get(position).message();
            assert message >= 0 && message <= last : "an actor got the message " + message + ", which was never sent";
            assert !seen[message] : "an actor got the message " + message + " twice";
            boolean isInOrder = message == last ? position == last : message % each == 0 || seen[message - 1];
            assert isInOrder : "an actor got the message " + message + " before one that had been sent earlier";
            seen[message] = true;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        int workers = Integer.parseInt(args[0]), actorCount = Integer.parseInt(args[1]);
        int senders = Integer.parseInt(args[2]), each = Integer.parseInt(args[3]);
        ActorSystem system = new ActorSystem(workers);
        Recorder[] recorders = new Recorder[actorCount];
        Actor[] actors = new Actor[actorCount];
        for (int i = 0; i < actorCount; i++) actors[i] = system.create(recorders[i] = new Recorder());

        List<Thread> sending = new ArrayList<>();
        for (int sender = 0; sender < senders; sender++) {
            int first = sender * each;
            sending.add(new Thread(() -> {
                for (int turn = 0; turn < each; turn++) for (Actor actor : actors) actor.send(first + turn);
            }));
        }
        for (Thread thread : sending) thread.start();
        for (Thread thread : sending) thread.join();
        for (Actor actor : actors) actor.send(senders * each);
        system.shutdown();

        List<Thread> used = new ArrayList<>();
        for (Recorder recorder : recorders) {
            checkOrder(recorder.calls, senders * each, each);
            for (Call call : recorder.calls) if (!used.contains(call.thread())) used.add(call.thread());
        }
        assert used.size() <= workers : "handlers ran on " + used.size() + " threads, but the system may have only " + workers;
        for (Thread worker : used) {
            assert worker != Thread.currentThread() && !sending.contains(worker)
                : "a handler ran on a sender's thread, and not on a worker";
            // A daemon has to end too.
            worker.join();
        }
    }
}
