package java.io;

import interleave.internal.ForPrograms;

@ForPrograms
public class BufferedOutputStream extends OutputStream {
    public BufferedOutputStream(OutputStream target) { super(target); }
}
