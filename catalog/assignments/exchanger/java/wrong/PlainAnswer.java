// fails: No data races
// why: answer is not volatile, and a thread spins on it while its partner writes it.
import java.util.concurrent.atomic.AtomicReference;

public class PlainAnswer {
    private static final class Offer {
        final int value;
        Integer answer;

        Offer(int value) {
            this.value = value;
        }
    }

    private final AtomicReference<Offer> waiting = new AtomicReference<>();

    public int exchange(int value) {
        Offer mine = new Offer(value);
        while (!waiting.compareAndSet(null, mine)) {
            Offer partner = waiting.get();
            if (partner != null && waiting.compareAndSet(partner, null)) {
                partner.answer = value;
                return partner.value;
            }
        }
        while (mine.answer == null) Thread.onSpinWait();
        return mine.answer;
    }
}
