// fails: No data races
// why: resign() counts down outside the monitor.
public class ResignWithoutLock {
    private static class Group {
        int voters;
        int ayes;
    }

    private final int quorum;
    private int members;
    private Group filling = new Group();

    public ResignWithoutLock(int members, int quorum) {
        this.members = members;
        this.quorum = quorum;
    }

    public synchronized Integer vote(boolean inFavour) throws InterruptedException {
        if (members < quorum) return null;
        Group group = filling;
        if (inFavour) group.ayes++;
        if (++group.voters == quorum) {
            filling = new Group();
            notifyAll();
        }
        while (group.voters < quorum && members >= quorum) wait();
        return group.voters == quorum ? group.ayes : null;
    }

    public void resign() {
        members--;
        synchronized (this) {
            notifyAll();
        }
    }
}
