package java.lang;

import interleave.internal.*;
import java.io.PrintStream;

public final class System {
    public static final PrintStream out = new PrintStream(), err = out;

    private System() {}

    public static long currentTimeMillis() { return Clock.millisecondsSince1970(); }
    public static long nanoTime() { return Clock.milliseconds() * 1_000_000; }
    public static int identityHashCode(Object object) { return object == null ? 0 : Identity.hashOf(object); }
}
