package java.lang;

import interleave.internal.*;

/** TRUE and FALSE are interned, and have no fields. So only booleanValue() may read the value. */
public final class Boolean {
    public static final Boolean TRUE = valueOf(true), FALSE = valueOf(false);

    private final boolean value;

    public Boolean(boolean value) { this.value = value; }

    @Operation("move") public static native Boolean valueOf(boolean value);
    @Operation("unbox") public native boolean booleanValue();

    @Override public int hashCode() { return booleanValue() ? 1231 : 1237; }
    @Override public boolean equals(Object other) { return other instanceof Boolean box && box.booleanValue() == booleanValue(); }
    @Override public String toString() { return String.valueOf(booleanValue()); }
}
