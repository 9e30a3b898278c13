package java.lang;

import interleave.internal.Intrinsics;

public final class StringBuilder {
    /** Interned. */
    private String text = "";

    public StringBuilder() {}
    public StringBuilder(String start) { text = Intrinsics.text(start); }

    public StringBuilder append(String part) {
        text = Intrinsics.join(text, part == null ? "null" : Intrinsics.text(part));
        return this;
    }

    public StringBuilder append(Object value) { return append(String.valueOf(value)); }
    public StringBuilder append(boolean value) { return append(String.valueOf(value)); }
    public StringBuilder append(int value) { return append(Intrinsics.textOf(value)); }
    public StringBuilder append(long value) { return append(Intrinsics.textOf(value)); }

    @Override public String toString() { return new String(text); }
}
