package interleave.internal;

import static interleave.internal.Intrinsics.*;

/**
 * A literal String, a small box and the Class of a library class have no hidden slots. Each gets an object that keeps its
 * monitor and identity hash, when it first needs one. Finding that object is no step, and orders nothing.
 */
public final class StandIn {
    @Guarded private static StandIn newest;

    private final Object value;
    private final StandIn older;

    private StandIn(Object value, StandIn older) {
        this.value = value;
        this.older = older;
    }

    @Operation("hasHiddenSlots") private static native boolean hasHiddenSlots(Object object);
    @Operation("swapUnordered") private static native StandIn swap(Object object, int slot, StandIn expected, StandIn value);

    /** The object itself, if it needs no stand-in. */
    public static Object of(Object object) {
        return hasHiddenSlots(object) ? object : find(object);
    }

    private static StandIn find(Object value) {
        while (true) {
            StandIn first = swap(StandIn.class, slot("newest"), null, null);
            for (StandIn known = first; known != null; known = known.older) if (known.value == value) return known;
            StandIn fresh = new StandIn(value, first);
            if (swap(StandIn.class, slot("newest"), first, fresh) == first) return fresh;
        }
    }
}
