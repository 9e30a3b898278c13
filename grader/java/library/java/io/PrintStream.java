package java.io;

import interleave.internal.*;

/** Each call is a line of a trace's output. It is no step, and orders nothing. */
public class PrintStream extends OutputStream {
    public PrintStream(OutputStream target) { super(target); }
    @ForPrograms public PrintStream(OutputStream target, boolean flushes) { super(target); }
    @ForPrograms public PrintStream(String path) { super(path); }
    @ForPrograms public PrintStream(File file) { super(file); }

    public void println(String line) { Intrinsics.log(new Object[] {line == null ? "null" : Intrinsics.text(line)}); }
    public void println() { println(""); }
    public void println(Object value) { println(String.valueOf(value)); }
    public void println(boolean value) { println(String.valueOf(value)); }
    public void println(char value) { println(String.valueOf(value)); }
    public void println(char[] chars) { println(String.valueOf(chars)); }
    public void println(int value) { println(String.valueOf(value)); }
    public void println(long value) { println(String.valueOf(value)); }
    public void println(float value) { println(String.valueOf(value)); }
    public void println(double value) { println(String.valueOf(value)); }

    public void print(String text) { println(text != null && text.endsWith("\n") ? text.substring(0, text.length() - 1) : text); }
    public void print(Object value) { print(String.valueOf(value)); }
    public void print(boolean value) { println(value); }
    public void print(char value) { print(String.valueOf(value)); }
    public void print(char[] chars) { print(String.valueOf(chars)); }
    public void print(int value) { println(value); }
    public void print(long value) { println(value); }
    public void print(float value) { println(value); }
    public void print(double value) { println(value); }

    public PrintStream printf(String format, Object... values) { return format(format, values); }

    public PrintStream format(String format, Object... values) {
        print(String.format(format, values));
        return this;
    }
}
