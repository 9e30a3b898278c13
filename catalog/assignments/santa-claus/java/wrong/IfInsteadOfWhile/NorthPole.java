// fails: Nobody goes too soon
// why: a visitor who is woken by another's arrival leaves.
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

public class NorthPole {
    private static class Group {
        int members;
        boolean isDismissed;
    }

    private static class Line {
        private final int size;
        private final Deque<Group> groups = new ArrayDeque<>(List.of(new Group()));

        Line(int size) {
            this.size = size;
        }

        Group join() {
            Group group = groups.getLast();
            if (++group.members == size) groups.add(new Group());
            return group;
        }

        Group takeFullGroup() {
            return groups.size() > 1 ? groups.remove() : null;
        }
    }

    private final Line stable;
    private final Line workshop;
    private Group current;

    public NorthPole(int teamSize, int groupSize) {
        stable = new Line(teamSize);
        workshop = new Line(groupSize);
    }

    public void reindeer() throws InterruptedException {
        visit(stable);
    }

    public void elf() throws InterruptedException {
        visit(workshop);
    }

    public synchronized String nextGroup() throws InterruptedException {
        while (true) {
            if ((current = stable.takeFullGroup()) != null) return "reindeer";
            if ((current = workshop.takeFullGroup()) != null) return "elves";
            wait();
        }
    }

    public synchronized void dismiss() {
        current.isDismissed = true;
        notifyAll();
    }

    private synchronized void visit(Line line) throws InterruptedException {
        Group group = line.join();
        notifyAll();
        if (!group.isDismissed) wait();
    }
}
