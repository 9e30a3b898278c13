package java.io;

import interleave.internal.ForPrograms;

@ForPrograms
public class FileOutputStream extends OutputStream {
    public FileOutputStream(String path) { super(path); }
    public FileOutputStream(String path, boolean appends) { super(path); }
    public FileOutputStream(File file) { super(file); }
    public FileOutputStream(File file, boolean appends) { super(file); }
}
