package java.io;

import interleave.internal.ForPrograms;

@ForPrograms
public class File implements Serializable {
    private final String path;

    public File(String path) { this.path = java.util.Objects.requireNonNull(path); }

    public String getPath() { return path; }
    public String getName() { return path.substring(path.lastIndexOf('/') + 1); }
    @Override public String toString() { return path; }
}
