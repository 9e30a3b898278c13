package java.io;

import interleave.internal.Intrinsics;

/** Each call is a line of a trace's output. It is no step, and orders nothing. */
public class PrintStream {
    public PrintStream() {}

    public void println(String line) { Intrinsics.log(new Object[] {line == null ? "null" : Intrinsics.text(line)}); }
    public void println(Object value) { println(String.valueOf(value)); }
}
