package java.lang;

import interleave.Threads;
import interleave.internal.*;

public class Runtime {
    private static final Runtime ONLY = new Runtime();
    /** Enough for threads to meet, and few enough for a search to end. */
    private static final int PROCESSORS_OF_PROGRAM = 2;

    private Runtime() {}

    public static Runtime getRuntime() { return ONLY; }

    /** Each of a scenario's threads has a processor to itself, whatever machine grades it. */
    public int availableProcessors() { return Intrinsics.isProgram() ? PROCESSORS_OF_PROGRAM : Threads.count(); }
    public void gc() {}

    @ForPrograms @NotUnderDrivers("Throw an exception to give up.")
    public void exit(int status) { Launcher.exit(status); }

    @ForPrograms @NotUnderDrivers("Throw an exception to give up.")
    public void halt(int status) { Launcher.exit(status); }
}
