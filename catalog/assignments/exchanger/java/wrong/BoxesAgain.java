// fails: No hang at full size
// why: compareAndSet compares references, and a value outside -128 to 127 is a new Integer each time it is boxed.
import java.util.concurrent.atomic.AtomicStampedReference;

public class BoxesAgain {
    private static final int EMPTY = 0;
    private static final int OFFERED = 1;
    private static final int ANSWERED = 2;

    private final AtomicStampedReference<Integer> slot = new AtomicStampedReference<>(0, EMPTY);

    public int exchange(int value) {
        while (true) {
            int[] state = new int[1];
            int found = slot.get(state);
            if (state[0] == OFFERED && slot.compareAndSet(found, value, OFFERED, ANSWERED)) return found;
            if (state[0] == EMPTY && slot.compareAndSet(found, value, EMPTY, OFFERED)) return collectAnswer();
        }
    }

    private int collectAnswer() {
        while (slot.getStamp() != ANSWERED) Thread.onSpinWait();
        int answer = slot.getReference();
        slot.set(0, EMPTY);
        return answer;
    }
}
