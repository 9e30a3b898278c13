import java.util.concurrent.Semaphore;

/** One group is in the room at a time. The door stays shut until it has left, and then anyone outside may be next. */
public class Baton {
    /** Guards every field. A group that leaves passes it from voter to voter, as a baton. */
    private final Semaphore door = new Semaphore(1);
    private final Semaphore mayLeave = new Semaphore(0);
    private final int quorum;
    private int members;
    private int inside;
    private int ayes;

    public Baton(int members, int quorum) {
        this.members = members;
        this.quorum = quorum;
    }

    public Integer vote(boolean inFavour) throws InterruptedException {
        door.acquire();
        if (inFavour) ayes++;
        if (++inside < quorum && members >= quorum) {
            door.release();
            mayLeave.acquire();
        }
        Integer result = members >= quorum ? ayes : null;
        if (--inside > 0) {
            mayLeave.release();
        } else {
            ayes = 0;
            door.release();
        }
        return result;
    }

    public void resign() throws InterruptedException {
        door.acquire();
        if (--members < quorum && inside > 0) mayLeave.release();
        else door.release();
    }
}
