// fails: No data races
// why: only the references to the arrays are volatile, and their elements are plain.
import interleave.Threads;

public class VolatileArrays {
    private volatile int[] level;
    private volatile int[] victim;

    public VolatileArrays(int threads) {
        level = new int[threads];
        victim = new int[threads];
    }

    public void lock() {
        int me = Threads.id();
        int[] level = this.level;
        int[] victim = this.victim;
        for (int mine = 1; mine < level.length; mine++) {
            level[me] = mine;
            victim[mine] = me;
            for (int other = 0; other < level.length; other++) {
                while (other != me && level[other] >= mine && victim[mine] == me) Thread.onSpinWait();
            }
        }
    }

    public void unlock() {
        level[Threads.id()] = 0;
    }
}
