package java.lang;

import interleave.internal.*;
import java.io.*;

public final class System {
    public static final PrintStream out = new PrintStream((OutputStream) null), err = out;

    private System() {}

    public static long currentTimeMillis() { return Clock.millisecondsSince1970(); }
    public static long nanoTime() { return Clock.nanoseconds(); }
    public static int identityHashCode(Object object) { return object == null ? 0 : Identity.hashOf(object); }
    public static String lineSeparator() { return "\n"; }
    public static void gc() {}

    /** No property is set but the separators. */
    @ForPrograms
    public static String getProperty(String name, String otherwise) {
        return name.equals("line.separator") ? lineSeparator() : name.equals("file.separator") ? "/" : otherwise;
    }

    @ForPrograms public static String getProperty(String name) { return getProperty(name, null); }

    @ForPrograms @NotUnderDrivers("Throw an exception to give up.")
    public static void exit(int status) { Launcher.exit(status); }

    public static void arraycopy(Object source, int from, Object target, int to, int count) {
        ArrayTools.copyRange(source, from, target, to, count);
    }
}
