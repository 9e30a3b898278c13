package java.lang;

public interface CharSequence {
    int length();
    char charAt(int index);
    CharSequence subSequence(int from, int to);
    @Override String toString();

    default boolean isEmpty() { return length() == 0; }
    default java.util.stream.IntStream chars() { return java.util.stream.IntStream.range(0, length()).map(this::charAt); }
}
