package java.io;

import interleave.internal.ForPrograms;

@ForPrograms
public class FileWriter extends OutputStreamWriter {
    public FileWriter(String path) { super(path, false); }
    public FileWriter(String path, boolean appends) { super(path, appends); }
    public FileWriter(File file) { super(file, false); }
    public FileWriter(File file, boolean appends) { super(file, appends); }
}
