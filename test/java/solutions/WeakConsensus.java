// assignment: consensus
// expect: less
// why: weakCompareAndSetVolatile may fail for no reason.
import java.util.concurrent.atomic.*;
public class WeakConsensus {
    private final AtomicReference<Integer> d = new AtomicReference<>();
    public int decide(int v) { d.weakCompareAndSetVolatile(null, v); return d.get(); }
}
