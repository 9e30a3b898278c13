package java.lang.invoke;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

public abstract class VarHandle {
    VarHandle() {}

    public static void fullFence() { fence(VOLATILE); }
    public static void acquireFence() { fence(ACQUIRE); }
    public static void releaseFence() { fence(RELEASE); }
    /** C11 has nothing weaker than an acquire or a release fence, and the JDK uses those for these two as well. */
    public static void loadLoadFence() { fence(ACQUIRE); }
    public static void storeStoreFence() { fence(RELEASE); }
}
