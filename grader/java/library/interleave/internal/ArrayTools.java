package interleave.internal;

/** For arrays of any type. */
public final class ArrayTools {
    private ArrayTools() {}

    public static Object copy(Object array) {
        Object[] from = Intrinsics.asArray(array);
        Object[] to = Intrinsics.newArrayLike(array, from.length);
        for (int index = 0; index < from.length; index++) to[index] = from[index];
        return to;
    }

    /** With defaults for the part past the array's end. */
    public static Object copyOfRange(Object array, int from, int to) {
        Object[] source = Intrinsics.asArray(array);
        if (from > to) throw new IllegalArgumentException(from + " > " + to);
        Object copy = Intrinsics.newArrayLike(array, to - from);
        copyRange(array, from, copy, 0, Math.min(source.length, to) - from);
        return copy;
    }

    public static Object resized(Object array, int length) {
        Object copy = Intrinsics.newArrayLike(array, length);
        copyRange(array, 0, copy, 0, Math.min(Intrinsics.asArray(array).length, length));
        return copy;
    }

    /** System.arraycopy. */
    public static void copyRange(Object sourceArray, int from, Object targetArray, int to, int count) {
        String kind = kindOf(sourceArray, "source"), targetKind = kindOf(targetArray, "destination");
        if (kind != targetKind)
            throw new ArrayStoreException("arraycopy: type mismatch: can not copy " + kind + "[] into " + targetKind + "[]");
        Object[] source = Intrinsics.asArray(sourceArray), target = Intrinsics.asArray(targetArray);
        if (from < 0) throw outside("source", from, kind, source);
        if (to < 0) throw outside("destination", to, kind, target);
        if (count < 0) throw new ArrayIndexOutOfBoundsException("arraycopy: length " + count + " is negative");
        if (count > source.length - from) throw outside("last source", (long) from + count, kind, source);
        if (count > target.length - to) throw outside("last destination", (long) to + count, kind, target);
        if (source == target && from < to) for (int index = count - 1; index >= 0; index--) target[to + index] = source[from + index];
        else for (int index = 0; index < count; index++) target[to + index] = source[from + index];
    }

    private static String kindOf(Object array, String role) {
        if (array instanceof Object[]) return "object array";
        if (array instanceof int[]) return "int";
        if (array instanceof long[]) return "long";
        if (array instanceof boolean[]) return "boolean";
        if (array instanceof double[]) return "double";
        if (array instanceof float[]) return "float";
        if (array instanceof char[]) return "char";
        if (array instanceof short[]) return "short";
        if (array instanceof byte[]) return "byte";
        throw new ArrayStoreException("arraycopy: " + role + " type " + array.getClass().getName() + " is not an array");
    }

    private static RuntimeException outside(String role, long index, String kind, Object[] array) {
        return new ArrayIndexOutOfBoundsException(
                "arraycopy: " + role + " index " + index + " out of bounds for " + kind + "[" + array.length + "]");
    }

    public static RuntimeException outOfBounds(int index, int length) {
        return new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
    }

    /** For `new int[a][b]`: gives each element a copy of `inner`, which has so many levels of arrays. */
    public static void fillWithCopies(Object[] outer, Object[] inner, int levels) {
        for (int index = 0; index < outer.length; index++) {
            Object[] copy = Intrinsics.newArrayLike(inner, inner.length);
            if (levels > 1 && inner.length > 0) fillWithCopies(copy, Intrinsics.asArray(inner[0]), levels - 1);
            outer[index] = copy;
        }
    }
}
