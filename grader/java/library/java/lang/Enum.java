package java.lang;

public abstract class Enum<E extends Enum<E>> implements Comparable<E> {
    private final String name;
    private final int ordinal;

    protected Enum(String name, int ordinal) {
        this.name = name;
        this.ordinal = ordinal;
    }

    public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
        interleave.internal.Intrinsics.forbid("An enum's valueOf is not supported. Compare the name with those of values().");
        return null;
    }

    public final String name() { return name; }
    public final int ordinal() { return ordinal; }

    @Override public final int compareTo(E other) { return ordinal - other.ordinal(); }
    @Override public final int hashCode() { return ordinal; }
    @Override public String toString() { return name; }
}
