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
