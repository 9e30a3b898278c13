package java.lang;

import interleave.internal.Intrinsics;

/** An instance is the object that holds its class's static fields, so this can have no fields of its own. */
public final class Class<T> {
    private Class() {}

    public String getName() { return Intrinsics.nameOfClass(this); }
    public String getTypeName() { return getName(); }
    public boolean isInstance(Object object) { return Intrinsics.isInstanceOfClass(object, this); }

    /** javac puts a number before the name of a local class, and gives an anonymous one only that. */
    public String getSimpleName() {
        String name = getName();
        int from = Math.max(name.lastIndexOf("."), name.lastIndexOf("$")) + 1;
        while (from < name.length() && Character.isDigit(name.charAt(from))) from++;
        return name.substring(from);
    }

    public T cast(Object object) {
        if (object == null || isInstance(object)) return (T) object;
        throw new ClassCastException("Cannot cast " + object.getClass().getName() + " to " + getName());
    }

    /** An assert always counts, as under "java -ea". */
    public boolean desiredAssertionStatus() { return true; }

    @Override public String toString() { return "class " + getName(); }
}
