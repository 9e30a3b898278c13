package java.io;

import interleave.internal.ForPrograms;

@ForPrograms
public class PrintWriter extends Writer {
    public PrintWriter(Writer target) { super(target, false); }
    public PrintWriter(Writer target, boolean flushes) { this(target); }
    public PrintWriter(OutputStream target) { super(target, false); }
    public PrintWriter(OutputStream target, boolean flushes) { this(target); }
    public PrintWriter(String path) { super(path, false); }
    public PrintWriter(File file) { super(file, false); }

    public void println() { System.out.println(); }
    public void println(String value) { System.out.println(value); }
    public void println(Object value) { System.out.println(value); }
    public void println(boolean value) { System.out.println(value); }
    public void println(char value) { System.out.println(value); }
    public void println(int value) { System.out.println(value); }
    public void println(long value) { System.out.println(value); }
    public void println(double value) { System.out.println(value); }
    public void print(String value) { System.out.print(value); }
    public void print(Object value) { System.out.print(value); }
    public void print(boolean value) { System.out.print(value); }
    public void print(char value) { System.out.print(value); }
    public void print(int value) { System.out.print(value); }
    public void print(long value) { System.out.print(value); }
    public void print(double value) { System.out.print(value); }

    public PrintWriter printf(String format, Object... values) {
        System.out.printf(format, values);
        return this;
    }
}
