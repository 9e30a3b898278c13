package java.lang.invoke;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

public abstract class VarHandle {
    VarHandle() {}

    // These are here for the editor. lower/handle-calls.ts compiles their calls.
    public final native Object get(Object... args);
    public final native Object getVolatile(Object... args);
    public final native Object getAcquire(Object... args);
    public final native Object getOpaque(Object... args);
    public final native void set(Object... args);
    public final native void setVolatile(Object... args);
    public final native void setRelease(Object... args);
    public final native void setOpaque(Object... args);
    public final native boolean compareAndSet(Object... args);
    public final native boolean weakCompareAndSet(Object... args);
    public final native boolean weakCompareAndSetAcquire(Object... args);
    public final native boolean weakCompareAndSetRelease(Object... args);
    public final native boolean weakCompareAndSetPlain(Object... args);
    public final native Object compareAndExchange(Object... args);
    public final native Object compareAndExchangeAcquire(Object... args);
    public final native Object compareAndExchangeRelease(Object... args);
    public final native Object getAndSet(Object... args);
    public final native Object getAndSetAcquire(Object... args);
    public final native Object getAndSetRelease(Object... args);
    public final native Object getAndAdd(Object... args);
    public final native Object getAndAddAcquire(Object... args);
    public final native Object getAndAddRelease(Object... args);
    public final native Object getAndBitwiseOr(Object... args);
    public final native Object getAndBitwiseOrAcquire(Object... args);
    public final native Object getAndBitwiseOrRelease(Object... args);
    public final native Object getAndBitwiseAnd(Object... args);
    public final native Object getAndBitwiseAndAcquire(Object... args);
    public final native Object getAndBitwiseAndRelease(Object... args);
    public final native Object getAndBitwiseXor(Object... args);
    public final native Object getAndBitwiseXorAcquire(Object... args);
    public final native Object getAndBitwiseXorRelease(Object... args);

    public static void fullFence() { fence(VOLATILE); }
    public static void acquireFence() { fence(ACQUIRE); }
    public static void releaseFence() { fence(RELEASE); }
    /** C11 has nothing weaker than an acquire or a release fence, and the JDK uses those for these two as well. */
    public static void loadLoadFence() { fence(ACQUIRE); }
    public static void storeStoreFence() { fence(RELEASE); }
}
