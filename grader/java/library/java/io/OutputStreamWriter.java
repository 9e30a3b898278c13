package java.io;

import interleave.internal.ForPrograms;

@ForPrograms
public class OutputStreamWriter extends Writer {
    public OutputStreamWriter(OutputStream target) { super(target, false); }

    OutputStreamWriter(Object target, boolean appends) { super(target, appends); }
}
