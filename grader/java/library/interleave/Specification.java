package interleave;

import interleave.internal.Intrinsics;
import interleave.internal.Operation;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The twin of typescript/library/specification.ts. */
public final class Specification {
    private Specification() {}

    @Operation("wantsReason") private static native boolean wantsReason();
    @Operation("giveReason") private static native void giveReason(String interned);
    @Operation("waitInSpecification") private static native void suspend();

    public static void waitUntil(BooleanSupplier condition, String message) {
        Intrinsics.enter(condition);
        while (!condition.getAsBoolean()) {
            giveReason(Intrinsics.text(String.valueOf(message)));
            suspend();
        }
    }

    public static void waitUntil(BooleanSupplier condition, Supplier<String> message) {
        Intrinsics.enter(condition);
        while (!condition.getAsBoolean()) {
            giveReason(Intrinsics.text(wantsReason() ? String.valueOf(message.get()) : ""));
            suspend();
        }
    }

    public static int randomInt(int bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        return Intrinsics.randomInt(bound);
    }
}
