public class NorthPole {
    private final int teamSize;
    private final int groupSize;

    public NorthPole(int teamSize, int groupSize) {
        this.teamSize = teamSize;
        this.groupSize = groupSize;
    }

    public void reindeer() throws InterruptedException {
        // Return when Santa has taken the team, and dismissed it.
    }

    public void elf() throws InterruptedException {
        // Return when Santa has taken a group with this elf in it, and dismissed it.
    }

    public String nextGroup() throws InterruptedException {
        // Sleep until the team or a group is waiting, and say which you took: "reindeer" or "elves".
        return "reindeer";
    }

    public void dismiss() throws InterruptedException {
        // Let those go whom nextGroup() took.
    }
}
