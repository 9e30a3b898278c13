package java.io;

import interleave.internal.ForPrograms;

@ForPrograms
public class FileNotFoundException extends IOException {
    public FileNotFoundException() {}
    public FileNotFoundException(String message) { super(message); }
}
