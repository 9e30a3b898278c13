// All workers but one are kept in slow handlers, whose actors each have a second message waiting. Two quick actors must
// get their turns on the last worker. With `duringShutdown`, a handler sets this up, and is itself one of the slow ones.
import java.util.concurrent.Semaphore;

public class RunsSideBySide {
    static final int QUICK_ACTORS = 2;

    static void holdUp(ActorSystem system, int slowActors) {
        Semaphore handlerHasBegun = new Semaphore(0), slowMayFinish = new Semaphore(0);
        for (int i = 0; i < slowActors; i++) {
            Actor slow = system.create(message -> {
                if (message != 1) return;
                handlerHasBegun.release();
                slowMayFinish.acquireUninterruptibly();
            });
            slow.send(1);
            slow.send(2);
        }
        for (int i = 0; i < QUICK_ACTORS; i++) system.create(message -> handlerHasBegun.release()).send(1);
        // If this waits for ever, a message is waiting although its actor and a worker are both free.
        for (int i = 0; i < slowActors + QUICK_ACTORS; i++) handlerHasBegun.acquireUninterruptibly();
        slowMayFinish.release(slowActors);
    }

    public static void main(String[] args) throws InterruptedException {
        int workers = Integer.parseInt(args[0]);
        boolean duringShutdown = args[1].equals("true");
        ActorSystem system = new ActorSystem(workers);
        if (duringShutdown) system.create(message -> holdUp(system, workers - 2)).send(1);
        else holdUp(system, workers - 1);
        system.shutdown();
    }
}
