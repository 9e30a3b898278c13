package java.util.concurrent;

import static interleave.internal.Patience.*;
import static interleave.internal.Rendezvous.*;

import interleave.internal.*;

@ForPrograms @ReadyMade
public class Exchanger<V> {
    private final Rendezvous place = new Rendezvous(true);

    public Exchanger() {}

    public V exchange(V item) throws InterruptedException { return (V) place.meet(item, EITHER, INTERRUPTIBLE); }

    public V exchange(V item, long time, TimeUnit unit) throws InterruptedException, TimeoutException {
        Object other = place.meet(item, EITHER, INTERRUPTIBLE | TIMED);
        if (other == NOBODY) throw new TimeoutException();
        return (V) other;
    }
}
