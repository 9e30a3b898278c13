package java.io;

import interleave.internal.ForPrograms;

@ForPrograms
public class BufferedWriter extends Writer {
    public BufferedWriter(Writer target) { super(target, false); }

    /** Each write is a line already. */
    public void newLine() {}
}
