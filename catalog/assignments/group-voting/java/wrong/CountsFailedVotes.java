// fails: A full group keeps its result
// why: votes that come after the quorum has failed still fill a group.
public class CountsFailedVotes {
    private static class Group {
        int voters;
        int ayes;
    }

    private final int quorum;
    private int members;
    private Group filling = new Group();

    public CountsFailedVotes(int members, int quorum) {
        this.members = members;
        this.quorum = quorum;
    }

    public synchronized Integer vote(boolean inFavour) throws InterruptedException {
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
