/** Voters are grouped in order of arrival. Each group has its own tally, so the next can fill while it leaves. */
public class TallyForEachGroup {
    private static class Group {
        int voters;
        int ayes;
    }

    private final int quorum;
    private int members;
    private Group filling = new Group();

    public TallyForEachGroup(int members, int quorum) {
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

    public synchronized void resign() {
        if (--members < quorum) notifyAll();
    }
}
