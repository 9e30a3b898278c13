package java.io;

import interleave.internal.ForPrograms;

@ForPrograms
public class File implements Serializable, Comparable<File> {
    private final String path;

    public File(String path) { this.path = java.util.Objects.requireNonNull(path); }

    public String getPath() { return path; }
    public String getName() { return path.substring(path.lastIndexOf('/') + 1); }
    @Override public int compareTo(File other) { return path.compareTo(other.path); }
    @Override public boolean equals(Object other) { return other instanceof File file && file.path.equals(path); }
    @Override public int hashCode() { return path.hashCode() ^ 1_234_321; }
    @Override public String toString() { return path; }
}
