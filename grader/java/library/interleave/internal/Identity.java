package interleave.internal;

import static interleave.internal.Intrinsics.*;

/** Identity hashes. An object gets its own when it is first asked, and keeps it in a hidden slot. That orders nothing. */
public final class Identity {
    private static final int BITS = (1 << 30) - 1, ODD = 0x2545f491;

    @Guarded private static int given;

    private Identity() {}

    public static int hashOf(Object value) {
        Object object = StandIn.of(value);
        int known = swapUnordered(object, hiddenSlot(object, 2), 0, 0);
        if (known != 0) return known;
        int number = swapUnordered(Identity.class, slot("given"), 0, 0);
        for (int found; (found = swapUnordered(Identity.class, slot("given"), number, number + 1)) != number; ) number = found;
        int fresh = (number + 1) * ODD & BITS;
        known = swapUnordered(object, hiddenSlot(object, 2), 0, fresh);
        return known == 0 ? fresh : known;
    }
}
