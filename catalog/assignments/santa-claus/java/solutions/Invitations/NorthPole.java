import java.util.concurrent.Semaphore;

/** Any of the waiting elves may answer Santa's invitation. He waits for his guests to come in, and later to go. */
public class NorthPole {
    private static class Kind {
        final int size;
        final Semaphore invited = new Semaphore(0);
        int waiting;

        Kind(int size) {
            this.size = size;
        }
    }

    /** One permit for each full team or group that Santa has yet to take. */
    private final Semaphore ready = new Semaphore(0);
    private final Semaphore dismissed = new Semaphore(0);
    private final Semaphore passedDoor = new Semaphore(0);
    private final Kind team;
    private final Kind elves;
    private int guests;

    public NorthPole(int teamSize, int groupSize) {
        team = new Kind(teamSize);
        elves = new Kind(groupSize);
    }

    public void reindeer() throws InterruptedException {
        visit(team);
    }

    public void elf() throws InterruptedException {
        visit(elves);
    }

    public String nextGroup() throws InterruptedException {
        ready.acquire();
        Kind kind;
        synchronized (this) {
            kind = team.waiting >= team.size ? team : elves;
            kind.waiting -= kind.size;
        }
        guests = kind.size;
        usher(kind.invited);
        return kind == team ? "reindeer" : "elves";
    }

    public void dismiss() throws InterruptedException {
        usher(dismissed);
    }

    private void usher(Semaphore door) throws InterruptedException {
        door.release(guests);
        passedDoor.acquire(guests);
    }

    private void visit(Kind kind) throws InterruptedException {
        synchronized (this) {
            if (++kind.waiting % kind.size == 0) ready.release();
        }
        kind.invited.acquire();
        passedDoor.release();
        dismissed.acquire();
        passedDoor.release();
    }
}
