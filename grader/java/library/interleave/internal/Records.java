package interleave.internal;

/** The methods that javac leaves to the JVM, on a record's boxed components. */
public final class Records {
    private Records() {}

    public static boolean equalsOf(Object[] other, Object[] own) {
        for (int index = 0; index < own.length; index++)
            if (own[index] == null ? other[index] != null : !own[index].equals(other[index])) return false;
        return true;
    }

    public static int hashCodeOf(Object[] components) {
        int hash = 0;
        for (Object component : components) hash = 31 * hash + (component == null ? 0 : component.hashCode());
        return hash;
    }

    /** `names` have semicolons between them. */
    public static String toStringOf(String record, String names, Object[] components) {
        var text = new StringBuilder(record).append("[");
        String rest = names + ";";
        for (int index = 0; index < components.length; index++) {
            int end = rest.indexOf(";");
            text.append(index > 0 ? ", " : "").append(rest.substring(0, end)).append("=").append(components[index]);
            rest = rest.substring(end + 1);
        }
        return text.append("]").toString();
    }
}
