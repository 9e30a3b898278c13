package java.util.concurrent;

import static interleave.internal.Intrinsics.*;
import static interleave.internal.Patience.*;

import interleave.internal.*;

@ReadyMade
public class CountDownLatch {
    @Guarded private int count;

    public CountDownLatch(int count) {
        if (count < 0) throw new IllegalArgumentException("count < 0");
        this.count = count;
    }

    public void await() throws InterruptedException { wasServed(awaitZero(INTERRUPTIBLE)); }

    public boolean await(long time, TimeUnit unit) throws InterruptedException {
        return wasServed(awaitZero(Patience.of(time, unit)));
    }

    public void countDown() {
        enter(this);
        if (count > 0) count--;
        leave(this);
    }

    public long getCount() {
        step(this);
        return count;
    }

    private int awaitZero(int patience) {
        enter(this);
        int end = isInterrupted(patience) ? INTERRUPTED : SERVED;
        while (end == SERVED && count > 0) {
            linger(this, patience, "signal", -1);
            if (count > 0) end = endOf(patience);
        }
        leave(this);
        return end;
    }
}
