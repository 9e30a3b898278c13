public class Committee {
    private final int quorum;
    private int members;

    public Committee(int members, int quorum) {
        this.members = members;
        this.quorum = quorum;
    }

    public Integer vote(boolean inFavour) throws InterruptedException {
        // Wait for a full group and return its votes in favour, or null if the quorum fails first.
        return null;
    }

    public void resign() throws InterruptedException {
        // If too few members are left, let the waiting voters go.
    }
}
