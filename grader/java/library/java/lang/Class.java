package java.lang;

import interleave.internal.Intrinsics;

/** An instance is the object that holds its class's static fields, so this can have no fields of its own. */
public final class Class<T> {
    private Class() {}

    public String getName() {
        return Intrinsics.nameOfClass(this);
    }

    /** An assert always counts, as under "java -ea". */
    public boolean desiredAssertionStatus() {
        return true;
    }
}
