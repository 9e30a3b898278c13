package java.lang;

import java.util.Objects;

public abstract class Enum<E extends Enum<E>> implements Comparable<E>, java.io.Serializable {
    /** The constants of all enums form one list, for valueOf. It is complete before the threads start. */
    private static Enum<?> latest;

    private final String name;
    private final int ordinal;
    private final Enum<?> earlier = latest;

    protected Enum(String name, int ordinal) {
        this.name = name;
        this.ordinal = ordinal;
        latest = this;
    }

    public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
        Objects.requireNonNull(name, "Name is null");
        for (Enum<?> constant = latest; constant != null; constant = constant.earlier)
            if (type.isInstance(constant) && constant.name.equals(name)) return (T) constant;
        throw new IllegalArgumentException("No enum constant " + type.getName().replace('$', '.') + "." + name);
    }

    public final String name() { return name; }
    public final int ordinal() { return ordinal; }

    @Override public final int compareTo(E other) { return ordinal - other.ordinal(); }
    @Override public final int hashCode() { return ordinal; }
    @Override public String toString() { return name; }
}
