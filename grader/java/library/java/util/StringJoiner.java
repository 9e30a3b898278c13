package java.util;

public final class StringJoiner {
    private final String between, prefix, suffix;
    /** Null until there is a part. */
    private String joined;
    private String ifEmpty;

    public StringJoiner(CharSequence between) { this(between, "", ""); }

    public StringJoiner(CharSequence between, CharSequence prefix, CharSequence suffix) {
        this.between = between.toString();
        this.prefix = prefix.toString();
        this.suffix = suffix.toString();
    }

    public StringJoiner add(CharSequence part) {
        joined = joined == null ? String.valueOf(part) : joined + between + part;
        return this;
    }

    public StringJoiner setEmptyValue(CharSequence text) {
        ifEmpty = text.toString();
        return this;
    }

    public int length() { return toString().length(); }

    @Override
    public String toString() {
        return joined != null ? prefix + joined + suffix : ifEmpty != null ? ifEmpty : prefix + suffix;
    }
}
