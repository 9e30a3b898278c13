package java.io;

import interleave.internal.ForPrograms;

/** A program may write a report to a file. That is printed, as to System.out, so a program cannot make a stream of its own. */
public abstract class OutputStream implements Closeable {
    OutputStream(Object target) {}

    @ForPrograms public void write(int value) { System.out.print((char) (value & 0xff)); }
    @ForPrograms public void write(byte[] bytes) { write(bytes, 0, bytes.length); }
    @ForPrograms public void write(byte[] bytes, int offset, int count) { System.out.print(new String(bytes, offset, count)); }
    public void flush() {}
    @Override public void close() {}
}
