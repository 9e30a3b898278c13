package interleave;

import interleave.internal.*;

@Uses("BinarySemaphore")
public final class BinarySemaphore extends Permits {
    public BinarySemaphore(boolean isAvailable) { this(isAvailable, false); }
    public BinarySemaphore(boolean isAvailable, boolean isFair) { super(isAvailable ? 1 : 0, isFair); }

    @Uses("BinarySemaphore.acquire") public void acquire() { take(1, Patience.ENDLESS); }
    @Uses("BinarySemaphore.tryAcquire") public boolean tryAcquire() { return takeIfFree(1); }

    @Uses("BinarySemaphore.release")
    public void release() {
        Intrinsics.enter(this);
        permits = 1;
        Intrinsics.leave(this);
    }
}
