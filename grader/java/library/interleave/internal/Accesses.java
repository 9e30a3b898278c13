package interleave.internal;

/** What Intrinsics.access is told: the kind of an access, and Java's access mode by the name of its ordering in C11. */
public final class Accesses {
    public static final String LOAD = "load", STORE = "store", UPDATE = "update", COMPARE = "compare";
    public static final String VOLATILE = "seq_cst", ACQUIRE = "acquire", RELEASE = "release", OPAQUE = "relaxed";
    /** For a load or a store that can race. A compare-and-set is atomic even in plain mode, so it is OPAQUE there. */
    public static final String PLAIN = "plain";

    private Accesses() {}
}
