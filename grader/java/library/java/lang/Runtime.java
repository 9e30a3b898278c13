package java.lang;

import interleave.Threads;

public class Runtime {
    private static final Runtime ONLY = new Runtime();

    private Runtime() {}

    public static Runtime getRuntime() { return ONLY; }

    /** Each of the test's threads has a processor to itself, whatever machine grades it. */
    public int availableProcessors() { return Threads.count(); }
    public void gc() {}
}
