package java.lang;

import interleave.internal.Operation;

public class Thread {
    @Operation("pause") public static native void onSpinWait();
    @Operation("pause") public static native void yield();
}
