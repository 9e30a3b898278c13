package java.io;

import interleave.internal.ForPrograms;
import java.util.Objects;

/** As OutputStream. */
@ForPrograms
public abstract class Writer implements Closeable {
    Writer(Object target, boolean appends) { Objects.requireNonNull(target); }

    public void write(String text) { System.out.print(Objects.requireNonNull(text)); }
    public void write(String text, int offset, int count) { write(text.substring(offset, offset + count)); }
    public void write(int value) { System.out.print((char) value); }
    public void write(char[] chars) { System.out.print(chars); }
    public void flush() {}
    @Override public void close() {}

    public Writer append(CharSequence text) {
        write(String.valueOf(text));
        return this;
    }
}
