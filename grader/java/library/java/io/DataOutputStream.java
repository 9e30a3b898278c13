package java.io;

import interleave.internal.ForPrograms;

@ForPrograms
public class DataOutputStream extends OutputStream {
    public DataOutputStream(OutputStream target) { super(target); }

    public final void writeBytes(String text) { System.out.print(text); }
    public final void writeChars(String text) { System.out.print(text); }
    public final void writeUTF(String text) { System.out.print(text); }
}
