// The main thread sends one message and calls shutdown(). Each actor then makes `children` more, down to a given depth,
// and sends a message to each of them and one to itself.
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

public class GrowsTree {
    static final int REMINDER = -1;

    record Tree(ActorSystem system, int children, AtomicInteger reminded) {
        void plant(int levelsBelow) {
            Branch branch = new Branch(this);
            Actor actor = system.create(branch);
            branch.actor = actor;
            actor.send(levelsBelow);
        }
    }

    static class Branch implements IntConsumer {
        final Tree tree;
        Actor actor;
        boolean hasGrown;

        Branch(Tree tree) {
            this.tree = tree;
        }

        public void accept(int message) {
            if (message == REMINDER) {
                assert hasGrown : "an actor got a message from itself while its handler was still running";
                tree.reminded.incrementAndGet();
                return;
            }
            actor.send(REMINDER);
            if (message > 0) for (int child = 0; child < tree.children; child++) tree.plant(message - 1);
            hasGrown = true;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        int workers = Integer.parseInt(args[0]), depth = Integer.parseInt(args[1]), children = Integer.parseInt(args[2]);
        Tree tree = new Tree(new ActorSystem(workers), children, new AtomicInteger());
        tree.plant(depth);
        tree.system.shutdown();
        int finished = tree.reminded.get();
        int total = 1;
        for (int level = 0; level < depth; level++) total = total * children + 1;
        assert finished == total : "when shutdown() returned, " + finished + " of " + total + " actors had handled all their messages";
    }
}
